// A frame so large that each variable more or less moves the limit on depth.
/* eslint-disable @typescript-eslint/no-unused-vars -- they only take room */

class Steps {
  @inline
  static one(): u32 {
    return 1;
  }
}

// prettier-ignore
export function descend(left: u32): u32 {
  // The compiler folds this, so it takes no variable.
  const step = Steps.one();
  const v0 = left, v1 = left, v2 = left, v3 = left, v4 = left, v5 = left, v6 = left, v7 = left, v8 = left, v9 = left;
  const v10 = left, v11 = left, v12 = left, v13 = left, v14 = left, v15 = left, v16 = left, v17 = left, v18 = left, v19 = left;
  const v20 = left, v21 = left, v22 = left, v23 = left, v24 = left, v25 = left, v26 = left, v27 = left, v28 = left, v29 = left;
  const v30 = left, v31 = left, v32 = left, v33 = left, v34 = left, v35 = left, v36 = left, v37 = left, v38 = left, v39 = left;
  const v40 = left, v41 = left, v42 = left, v43 = left, v44 = left, v45 = left, v46 = left, v47 = left, v48 = left, v49 = left;
  const v50 = left, v51 = left, v52 = left, v53 = left, v54 = left, v55 = left, v56 = left, v57 = left, v58 = left, v59 = left;
  return left == 0 ? 0 : descend(left - step) + 1;
}
