"use server";
import { Ok } from "@turnout/core";

export async function sendBare() {
  return Ok({ id: await Promise.resolve(1) });
}
