import { Redis } from "ioredis";
import { TaggedError } from "@turnout/core";
import { serverUrl } from "../libraries/helpers.ts";

export class RedisError extends TaggedError {
  override readonly name = "RedisError";
}
export const toRedisError = (cause: unknown) => new RedisError({ cause });

// BullMQ's workers demand this option.
export const redis = new Redis(serverUrl(), { maxRetriesPerRequest: null });

/** How many places of a redis-semaphore are taken. */
export const countPlaces = (key: string) => redis.zcard(`semaphore:${key}`);

/** Runs `body` with the connection closed, so that every command fails. */
export async function whileDisconnected<T>(body: () => PromiseLike<T>) {
  const ended = new Promise((resolve) => redis.once("end", resolve));
  await redis.quit();
  await ended;
  try {
    return await body();
  } finally {
    await redis.connect();
  }
}
