// One source for both libraries. protolane's optimizer compiles these calls, since each names its schema.

import { EventsSchema, FeaturesSchema, MapsSchema } from "@api";
import { fromJson, fromJsonString, toJson, toJsonString } from "@bufbuild/protobuf";

export const json = {
  Events: {
    value: { encode: (message) => toJson(EventsSchema, message), decode: (value) => fromJson(EventsSchema, value) },
    text: {
      encode: (message) => toJsonString(EventsSchema, message),
      decode: (text) => fromJsonString(EventsSchema, text),
    },
  },
  Features: {
    value: { encode: (message) => toJson(FeaturesSchema, message), decode: (value) => fromJson(FeaturesSchema, value) },
    text: {
      encode: (message) => toJsonString(FeaturesSchema, message),
      decode: (text) => fromJsonString(FeaturesSchema, text),
    },
  },
  Maps: {
    value: { encode: (message) => toJson(MapsSchema, message), decode: (value) => fromJson(MapsSchema, value) },
    text: {
      encode: (message) => toJsonString(MapsSchema, message),
      decode: (text) => fromJsonString(MapsSchema, text),
    },
  },
};
