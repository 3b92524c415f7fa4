/** A third party whose files many schemas import. */
export interface Vendor {
  imports: RegExp;
  /** Matches every name that its files declare, however it is written. */
  names: RegExp;
  /** Its module in Buf's registry. */
  module: string;
  npmPackage?: string;
}

const vendors: Vendor[] = [
  {
    imports: /^google\//,
    names: /^/,
    module: "buf.build/googleapis/googleapis",
    npmPackage: "--save-dev google-proto-files",
  },
  {
    imports: /^buf\/validate\/validate\.proto$/,
    names: /\bvalidate\./,
    module: "buf.build/bufbuild/protovalidate",
    npmPackage: "@bufbuild/protovalidate",
  },
  {
    imports: /^(?:.*protoc-gen-validate\/)?validate\/validate\.proto$/,
    names: /\bvalidate\./,
    module: "buf.build/envoyproxy/protoc-gen-validate",
  },
  {
    imports: /\bprotoc-gen-openapiv2\/options\//,
    names: /\b(?:protoc_gen_openapiv2|options)\./,
    module: "buf.build/grpc-ecosystem/grpc-gateway",
  },
  { imports: /\bgogoproto\/gogo\.proto$/, names: /\bgogoproto\./, module: "buf.build/gogo/protobuf" },
  { imports: /^gnostic\//, names: /\b(?:openapi|discovery|v\d)\./, module: "buf.build/gnostic/gnostic" },
  { imports: /^(?:udpa|xds)\//, names: /\b(?:udpa|xds|annotations)\./, module: "buf.build/cncf/xds" },
];

export function vendorOf(importName: string): Vendor | undefined {
  return vendors.find(({ imports }) => imports.test(importName));
}

export function isVendorModule(name: string): boolean {
  return vendors.some(({ module }) => name.split(":")[0] === module);
}
