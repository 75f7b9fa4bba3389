/** Stands in for the screening service. It declines more than 1,000. */
export async function screeningStandIn(request: Request) {
  const { amount } = await request.json();
  return Response.json({ approved: amount <= 1_000 });
}
