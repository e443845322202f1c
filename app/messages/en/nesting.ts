// Why an order cannot be nested.
export default {} as const;
