// Logs with pino, and spans with OpenTelemetry.
import { SpanStatusCode, trace } from "@opentelemetry/api";
import {
  NodeTracerProvider,
  SimpleSpanProcessor,
  type SpanExporter,
} from "@opentelemetry/sdk-trace-node";
import { type DestinationStream, type Logger, pino } from "pino";
import { asInfallible, errorToJSON, Job } from "@turnout/core";

/** Each line has the active trace's id, and an `error` keeps its cause. */
export const createLog = (destination?: DestinationStream) =>
  pino({
    base: null,
    mixin: () => ({ trace: trace.getActiveSpan()?.spanContext().traceId }),
    serializers: {
      error: (error) => errorToJSON(error, { cause: true, stack: true }),
    },
  }, destination);

/** Writes spans to the log. For a collector, use an OTLP exporter instead. */
export function startTracing(log: Logger) {
  const exporter: SpanExporter = {
    export(spans, done) {
      for (const span of spans) {
        log.info({
          trace: span.spanContext().traceId,
          id: span.spanContext().spanId,
          parent: span.parentSpanContext?.spanId,
          span: span.name,
          ms: Math.round(span.duration[0] * 1e3 + span.duration[1] / 1e6),
          failed: span.status.code === SpanStatusCode.ERROR,
        });
      }
      done({ code: 0 }); // success
    },
    shutdown: () => Promise.resolve(),
  };
  const spanProcessors = [new SimpleSpanProcessor(exporter)];
  const provider = new NodeTracerProvider({ spanProcessors });
  provider.register();
  return provider;
}

/** Gives each run of a Job a span, which fails unless the run gives an Ok. */
export const traced = (name: string) => <T, E>(job: Job<T, E>): Job<T, E> =>
  Job.within(
    (enter) =>
      trace.getTracer("bank").startActiveSpan(name, (span) =>
        enter(job)
          .catch((failure) => {
            span.setStatus({ code: SpanStatusCode.ERROR });
            throw failure;
          })
          .finally(() => span.end())),
    asInfallible,
  );
