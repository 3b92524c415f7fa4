// Installed here, where pnpm gives it the copy of msw that protolane/msw imports. It tells handlers by `instanceof`.
export { defineNetworkFixture } from "@msw/playwright";
