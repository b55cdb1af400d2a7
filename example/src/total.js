export function total(prices) {
  debugger;
  return prices.reduce((sum, price) => sum + price, 0);
}
