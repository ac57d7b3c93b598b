import { compactBn, Option, Struct, u128, u32, u8 } from "@polkadot-api/substrate-bindings";
import { concat } from "@subsembly/chain/internal";
import type { Chain } from "../../chain/chain.js";
import { CODE, RpcError } from "../errors.js";
import { method, stateAt, type Method, type Methods } from "../method.js";
import { alsoNamed, bytes, framingFault, hash, optional } from "../params.js";

const CLASSES = ["normal", "operational", "mandatory"];

const info = Struct({ ref_time: compactBn, proof_size: compactBn, class: u8, fee: u128 });
const inclusionFee = Option(Struct({ baseFee: u128, lenFee: u128, adjustedWeightFee: u128 }));

export function paymentMethods(chain: Chain): Methods {
  const query = (name: string, show: (output: Uint8Array) => object): Method =>
    method(
      { extrinsic: alsoNamed("encodedXt", bytes), at: optional(hash) },
      ({ extrinsic, at }) => {
        const fault = framingFault(extrinsic);
        if (fault) throw new RpcError(CODE.decode, `Extrinsic has invalid format: ${fault}`);
        const input = concat(extrinsic, u32.enc(extrinsic.length));
        return show(
          chain.executor.call(stateAt(chain, at), `TransactionPaymentApi_${name}`, input),
        );
      },
    );

  return {
    payment_queryInfo: query("query_info", (output) => {
      const { class: index, fee, ...weight } = info.dec(output);
      return { weight, class: CLASSES[index], partialFee: String(fee) };
    }),
    payment_queryFeeDetails: query("query_fee_details", (output) => {
      const fees = inclusionFee.dec(output);
      const inHex = Object.entries(fees ?? {}).map(([name, fee]) => [
        name,
        `0x${fee.toString(16)}`,
      ]);
      return { inclusionFee: fees ? (Object.fromEntries(inHex) as object) : null };
    }),
  };
}
