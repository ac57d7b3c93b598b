/** An interface that two pallets share, without either importing the other. */
export interface Named {
  name(): string;
}
