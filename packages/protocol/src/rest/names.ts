// grpc-gateway's names for metadata, which tell it from HTTP's own headers.
export const METADATA_PREFIX = "grpc-metadata-";
export const REST_TRAILER_PREFIX = "grpc-trailer-";

/** The key under which our servers put the base64 of an error detail whose type they do not know. */
export const DETAIL_BYTES = "@bytes";
