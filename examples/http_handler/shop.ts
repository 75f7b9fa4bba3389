// The rules of a shop. Nothing here knows of HTTP.
import * as v from "valibot";
import { Err, Ok, Option, Result, TaggedError } from "@turnout/core";
import { parseJson } from "@turnout/core/safe";
import { fromSchema } from "@turnout/core/schema";

export class Unauthorized extends TaggedError {
  override readonly name = "Unauthorized";
}
export class NotFound extends TaggedError<{ item: string }> {
  override readonly name = "NotFound";
}
export class OutOfStock extends TaggedError<{ left: number }> {
  override readonly name = "OutOfStock";
}
export class NoCredit extends TaggedError<{ short: number }> {
  override readonly name = "NoCredit";
}

const customers = new Map([["demo", { credit: 100 }]]);
const products = new Map([
  ["tea", { price: 4, stock: 10 }],
  ["kettle", { price: 60, stock: 3 }],
]);

const checkOrder = fromSchema(v.object({
  item: v.string(),
  quantity: v.pipe(v.number(), v.integer(), v.minValue(1)),
}));

export const placeOrder = Result.fn(function* (token: string, body: string) {
  const customer = yield* Option(customers.get(token))
    .okOrElse(() => new Unauthorized({ message: "The token is not known" }));
  const { item, quantity } = yield* parseJson(body).andThen(checkOrder);
  const product = yield* Option(products.get(item))
    .okOrElse(() => new NotFound({ item, message: "No such item" }));

  const left = product.stock;
  if (quantity > left) {
    return Err(new OutOfStock({ left, message: `Only ${left} in stock` }));
  }
  const total = product.price * quantity;
  const short = total - customer.credit;
  if (short > 0) {
    return Err(
      new NoCredit({ short, message: `The credit is ${short} short` }),
    );
  }

  product.stock -= quantity;
  customer.credit -= total;
  return Ok({ item, quantity, total });
});
