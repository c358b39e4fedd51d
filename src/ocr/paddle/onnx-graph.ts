import { createRequire } from 'node:module';

export interface Constant {
  dims: number[];
  dataType: number;
  rawData: Uint8Array;
}

export interface GraphNode {
  opType: string;
  input: string[];
  output: string[];
  attribute?: { name: string; type: number; f?: number; i?: number; ints?: number[]; t?: Constant }[];
}

export interface Graph {
  node: GraphNode[];
  input: { type: { tensor: { shape?: unknown } } }[];
  output: { name: string }[];
}

/** The part of protobufjs in use, declared here so that the source compiles without the optional package. */
interface Protobuf {
  Reader: { create(bytes: Uint8Array): { discardUnknown: boolean } };
  parse(schema: string): { root: { lookupType(name: string): ModelType } };
}

interface ModelType {
  decode(reader: object): { graph: Graph };
  encode(model: object): { finish(): Uint8Array };
}

export const ATTRIBUTE_TYPES = { float: 1, integer: 2, tensor: 4, integers: 7 };
export const FLOAT_TENSOR = 1;

// Only the fields of onnx.proto that we touch. The others pass through as unknown fields.
const SCHEMA = `
  syntax = "proto2";
  message Model { optional Graph graph = 7; }
  message Graph { repeated Node node = 1; repeated Value input = 11; repeated Value output = 12; }
  message Value { optional string name = 1; optional Type type = 2; }
  message Type { optional TensorType tensor = 1; }
  message TensorType { optional int32 element = 1; optional bytes shape = 2; }
  message Node {
    repeated string input = 1; repeated string output = 2; optional string op_type = 4; repeated Attribute attribute = 5;
  }
  message Attribute {
    optional string name = 1; optional float f = 2; optional int64 i = 3; optional Tensor t = 5;
    repeated int64 ints = 8; optional int32 type = 20;
  }
  message Tensor { repeated int32 dims = 1; optional int32 data_type = 2; optional bytes raw_data = 9; }`;

/** A copy of an ONNX model, after `edit` has changed its graph. */
export function editGraph(onnx: Uint8Array, edit: (graph: Graph) => void): Uint8Array {
  const protobuf = createRequire(import.meta.url)('protobufjs') as Protobuf;
  const type = protobuf.parse(SCHEMA).root.lookupType('Model');
  const reader = protobuf.Reader.create(onnx);
  reader.discardUnknown = false;
  const model = type.decode(reader);
  edit(model.graph);
  return type.encode(model).finish();
}
