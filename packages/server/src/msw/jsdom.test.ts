// @vitest-environment jsdom
import { testMocks } from "../../test/mock-suite.ts";

testMocks();
