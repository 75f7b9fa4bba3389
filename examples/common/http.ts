// `fetch` as a Job, with tagged errors. This file needs no other: copy it.
import {
  Backoff,
  type DecodeError,
  Err,
  Job,
  Ok,
  Option,
  type Result,
  type RetryOptions,
  TaggedError,
  Task,
  type TimeoutError,
} from "@turnout/core";
import { parseInteger, parseJson } from "@turnout/core/safe";

/**
 * No whole answer came. It is `lasting` if another attempt would end the same
 * way, as a redirect loop would and a connection that was reset would not.
 */
export class NetworkError
  extends TaggedError<{ url: string; lasting: boolean }> {
  override readonly name = "NetworkError";
}

/** The status is not 2xx. `retryAfter` is in milliseconds. */
export class StatusError extends TaggedError<
  { url: string; status: number; retryAfter: number | undefined }
> {
  override readonly name = "StatusError";
}

/** The Job brings the signal. To cancel, use `run({ signal })`. */
export type Init = Omit<RequestInit, "signal">;

// `fetch` rejects with a TypeError whatever went wrong. These are the codes and
// words in which Node, Deno and Bun say more. A browser says nothing more.
const LASTING = Object.entries({
  "A redirect loops or cannot be followed":
    /redirect|invalid.url|must be a HTTP/i,
  "The URL cannot be fetched":
    /scheme|INVALID_ARG_VALUE|bad port|port.*blocked/i,
  "The server's certificate was refused": /cert|UNABLE_TO_VERIFY/i,
  "The server does not speak TLS": /WRONG_VERSION|EPROTO\b|corrupt message/,
  "The body of the answer is corrupt":
    /Z_DATA|ERROR_FORMAT|zlib|gzip|brotli|integrity/i,
  "The request is malformed": /UND_ERR_(INVALID_ARG|REQ_CONTENT_LENGTH)/,
});

function diagnose(thrown: unknown) {
  const { code, message } = Object(Object(thrown).cause ?? thrown);
  // A host or a path may hold any word, so neither is searched.
  const said = String(code ?? message).replace(/\w+:\/\/\S+/g, "");
  const [fault] = LASTING.find(([, pattern]) => pattern.test(said)) ?? [];
  return { message: fault ?? "The connection failed", lasting: !!fault };
}

const exchange = Task.fn(function* (request: Request, signal: AbortSignal) {
  const { url } = request;
  const toNetworkError = (cause: unknown) =>
    new NetworkError({ url, cause, ...diagnose(cause) });

  const response = yield* Task
    .fromPromise(fetch(request, { signal }), toNetworkError);
  if (response.ok) {
    // Read here, under the same signal, so a timeout also ends a stalled body.
    return Task.fromPromise(response.arrayBuffer(), toNetworkError)
      .map((body) => new Uint8Array(body));
  }

  // An unread body holds on to its connection. A broken one is free already.
  yield* Task.fromFallible(() => response.body?.cancel()).orElse(() => Ok());
  const { status, headers } = response;
  const retryAfter = retryAfterIn(headers).toUndefined();
  const message = `The server answered ${status}`;
  return Err(new StatusError({ url, status, retryAfter, message }));
});

/** Reads a copy of a body to its end, and leaves the body for a later run. */
function readCopy(source: Response, signal: AbortSignal) {
  const copy = source.clone().body
    ?.pipeThrough(new TransformStream(), { signal, preventCancel: true });
  return new Response(copy).blob();
}

const isStream = (body: unknown) =>
  body instanceof ReadableStream || Symbol.asyncIterator in Object(body);

/**
 * Gets the whole body. A malformed URL or header is a bug, and throws. A stream
 * to send is kept in memory, since it can be read only once.
 */
export function fetchBytes(url: string | URL, init: Init = {}) {
  const source = isStream(init.body) ? new Response(init.body) : undefined;
  const toUnsent = (cause: unknown) => {
    const message = "The body of the request cannot be read";
    return new NetworkError({ url: `${url}`, cause, message, lasting: true });
  };
  return Job.from(({ signal }) => {
    const send = (body: Init["body"]) =>
      exchange(new Request(url, { ...init, body }), signal);
    return source
      ? Task.fromPromise(readCopy(source, signal), toUnsent).andThen(send)
      : send(init.body);
  });
}

/** Gets the body as UTF-8 text. */
export const fetchText = (url: string | URL, init?: Init) =>
  fetchBytes(url, init).map((bytes) => new TextDecoder().decode(bytes));

/** Gets the body as JSON, and gives what `decode` makes of it. */
export const fetchJson = <T>(
  url: string | URL,
  decode: (data: unknown) => Result<T, DecodeError>,
  init?: Init,
) => fetchText(url, init).andThen(parseJson).andThen(decode);

/** Reads Retry-After, which is in seconds or a date on the server's clock. */
export function retryAfterIn(headers: Headers) {
  const value = headers.get("retry-after") ?? "";
  const now = parseDate(headers.get("date") ?? "").unwrapOrElse(Date.now);
  return parseInteger(value)
    .filter((seconds) => seconds >= 0)
    .map((seconds) => seconds * 1000)
    .orElse(() => parseDate(value).map((time) => Math.max(0, time - now)));
}

// `Date.parse` alone would take "1.5" for a date, and a zoneless one as local.
const parseDate = (text: string) =>
  Option(text)
    .filter(() => /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun).* \d\d:\d\d:\d\d /.test(text))
    .map(() => Date.parse(text.endsWith("GMT") ? text : `${text} GMT`))
    .filter(Number.isFinite);

export type HttpError = NetworkError | StatusError | DecodeError | TimeoutError;

const TRANSIENT = [408, 429, 500, 502, 503, 504];
const LONGEST_WAIT = 60_000;
const BACKOFF = Backoff.exponential({
  base: 200,
  max: LONGEST_WAIT,
  jitter: 0.5,
});

function mayPass(error: HttpError) {
  if (error.name === "NetworkError") return !error.lasting;
  if (error.name !== "StatusError") return error.name !== "DecodeError";
  return TRANSIENT.includes(error.status) && waitAskedBy(error) <= LONGEST_WAIT;
}

const waitAskedBy = (error: HttpError) =>
  error.name === "StatusError" ? error.retryAfter ?? 0 : 0;

/**
 * Options for `retry`, for a request that is safe to repeat. They wait as long
 * as the server asks, else back off with jitter, and give up on a long wait.
 */
export const politely = {
  maxAttempts: 4,
  when: mayPass,
  delay: (error) => waitAskedBy(error) || BACKOFF,
} satisfies RetryOptions<HttpError>;
