// For the sibling packages. What users import is in public/ and msw/.
export { restMetadata } from "./rest/metadata.ts";
export { requestMessages } from "./rest/request.ts";
export { createRestResponder, type HttpAnswer, type Responder } from "./rest/response.ts";
export { type RestMatch, RestRoutes } from "./rest/routes.ts";
