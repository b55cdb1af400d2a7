export function checkOut(order: string): void {
  fetch("/orders", { method: "POST", body: order });
}
