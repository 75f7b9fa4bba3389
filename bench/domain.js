// The application code that all libraries share, so that only their own work differs.
// Errors are plain objects: capturing a stack would cost more than any library does.

export const range = (length) => Array.from({ length }, (_, index) => index);

export const double = (n) => n * 2;
export const increment = (n) => n + 1;
export const isAllowed = (n) => n % 5 !== 0;
export const isPositive = (n) => n > 0;
export const refused = (n) => ({ _tag: "Refused", n });
export const explain = (error) => ({ _tag: "Explained", cause: error });
export const unavailable = () => ({ _tag: "Unavailable" });

/** Stands for I/O, without the waiting that would hide the libraries' cost. */
export const load = (n) => Promise.resolve(n + 1);

export const CONCURRENCY = 16;

const extras = [
  { note: "gift" },
  { coupon: "SPRING" },
  { tags: ["a", "b"] },
  { address: { zip: "1011" } },
  { express: true, floor: 3 },
  { locale: "nl" },
  {},
];

/** Orders of seven shapes. A tenth fail, in four ways. */
export function requestBody(n) {
  const fault = n % 40;
  const body = JSON.stringify({
    ...extras[n % extras.length],
    user: fault === 9 ? -1 : n % 64,
    item: fault === 19 ? -1 : n % 48,
    count: fault === 29 ? "many" : 1 + n % 3,
  });
  return fault === 39 ? body.slice(0, -1) : body;
}

const table = (size, row) =>
  new Map(
    range(size).map((
      id,
    ) => [id, { ...extras[id % extras.length], ...row(id) }]),
  );
const users = table(64, (id) => ({ name: `User ${id}` }));
const items = table(48, (id) => ({ price: 100 + id }));

export const queryUser = (id) => Promise.resolve(users.get(id));
export const queryItem = (id) => Promise.resolve(items.get(id));
export const isOrder = (data) =>
  typeof data === "object" && data !== null && Number.isInteger(data.user) &&
  Number.isInteger(data.item) && Number.isInteger(data.count);
export const isPresent = (row) => row !== undefined;
export const malformed = () => ({ _tag: "Malformed" });
export const invalid = () => ({ _tag: "Invalid" });
export const noUser = () => ({ _tag: "NotFound", table: "users" });
export const noItem = () => ({ _tag: "NotFound", table: "items" });
export const receipt = (order, user, item) => ({
  to: user.name,
  total: order.count * item.price,
});
