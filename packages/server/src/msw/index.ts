export { type MockOptions, mockService } from "./mock-service.ts";
