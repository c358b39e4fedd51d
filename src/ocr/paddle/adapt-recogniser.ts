import { ATTRIBUTE_TYPES, type Graph } from './onnx-graph.js';

const HEIGHT_AXIS = 2;

/** The export takes lines 48 pixels high only because it pools exactly three rows. Lower lines read faster. */
export function acceptAnyHeight(graph: Graph): void {
  delete graph.input[0]!.type.tensor.shape;
  const index = graph.node.findIndex(({ opType }) => opType === 'AveragePool');
  const pool = graph.node[index]!;
  for (const attribute of pool.attribute ?? []) {
    if (attribute.name === 'kernel_shape' || attribute.name === 'strides') attribute.ints![0] = 1;
  }
  const output = [`${pool.output[0]}.rows`];
  const attribute = [{ name: 'axes', type: ATTRIBUTE_TYPES.integers, ints: [HEIGHT_AXIS] }];
  graph.node.splice(
    index,
    1,
    { opType: 'ReduceMean', input: pool.input, output, attribute },
    { ...pool, input: output },
  );
}

/** Outputs each frame's likeliest classes. All 6,625 would be megabytes of garbage a line. */
export function keepLikeliest(graph: Graph, count: number): void {
  const output = ['chances', 'classes'];
  const attribute = [{ name: 'k', type: ATTRIBUTE_TYPES.integer, i: count }];
  graph.node.push({ opType: 'TopK', input: [graph.output[0]!.name], output, attribute });
  graph.output = output.map((name) => ({ name }));
}
