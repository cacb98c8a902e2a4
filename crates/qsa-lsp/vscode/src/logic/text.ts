// Text for messages.

/** A notification makes a link of `[label](command:…)`, even in a path or a quoted setting. */
export function withoutLinks(message: string): string {
  return message.replaceAll("](", "] (");
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
