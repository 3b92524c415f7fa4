import type { ContentType } from "../grpc/content-type.ts";

/** How a server answers a gRPC-Web request. */
export interface ResponseFormat {
  /** The body is base64. */
  text: boolean;
  contentType: string;
}

/** A response is text if its request is, or asks for that with `Accept` (PROTOCOL-WEB.md). */
export function responseFormat(request: ContentType, accept: string | null | undefined): ResponseFormat {
  const text = request.text || /application\/grpc-web-text/i.test(accept ?? "");
  return { text, contentType: `application/grpc-web${text ? "-text" : ""}+${request.codec}` };
}
