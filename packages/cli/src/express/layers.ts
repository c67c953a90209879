// Records how each of Express's layers was made, since Express 4 does not keep a layer's path and none keeps its line.

import { type Callable, hostStep, type Source, type Step } from '@truecast/core/internal';
import type { PatternOptions } from '@truecast/express/drop-in/path-matchers';
import { assumedVersion, type Version } from '@truecast/express/drop-in/versions';
import { EXPRESS } from '@truecast/express/host';

export interface Layer {
  readonly handle: Callable;
  readonly name: string;
  readonly method?: string;
  readonly route?: { readonly stack: readonly Layer[] };
}

interface LayerRecord {
  readonly path: unknown;
  readonly options: Partial<PatternOptions>;
  readonly version: Version;
  readonly source: Source;
  /** The layer's first `handle`, and the app's function, which express-async-errors has wrapped to make that. */
  readonly handle: Callable;
  original: Callable;
}

export class LayerWatcher {
  readonly records = new Map<Layer, LayerRecord>();
  /** The `Layer` class of each copy of Express that is loaded. */
  readonly classes = new Set<Callable>();
  private latest: LayerRecord | undefined;

  constructor(private readonly currentSource: () => Source) {}

  /** Wraps `Layer` to record its arguments. `Router` is left alone, as plugins patch it and tracers inspect it. */
  watch(LayerClass: Callable): unknown {
    const version = assumedVersion(LayerClass.prototype.handleRequest ? 'express5' : 'express4');
    const create = (args: unknown[]): Layer => {
      const layer: Layer = Reflect.construct(LayerClass, args);
      const [path, options, original] = args as [unknown, object | undefined, Callable];
      this.latest = {
        path,
        options: { ...options },
        version,
        source: this.currentSource(),
        handle: layer.handle,
        original,
      };
      this.records.set(layer, this.latest);
      return layer;
    };
    this.classes.add(LayerClass);
    return new Proxy(LayerClass, {
      construct: (_target, args) => create(args),
      apply: (_target, _this, args) => create(args),
    });
  }

  /** `app.use(subApp)` hides the sub-app in a closure, so it is recorded on the layer that was just created. */
  onMount(subApp: object): void {
    if (this.latest) this.latest.original = subApp as Callable;
  }

  /** The function that the app has given, unless other code has since replaced the layer's `handle`. */
  originalOf(layer: Layer): Callable {
    const record = this.records.get(layer);
    return record && (record.handle === layer.handle || layer.name === 'mounted_app') ? record.original : layer.handle;
  }

  stepOf(layer: Layer): Step {
    const kind = layer.handle.length === 4 ? 'error-handler' : 'middleware';
    return hostStep(kind, layer.name === '<anonymous>' ? '' : layer.name, this.originalOf(layer), EXPRESS);
  }
}

/** Groups a route's consecutive layers by method. */
export function groupByMethod(stack: readonly Layer[]): Layer[][] {
  const groups: Layer[][] = [];
  for (const layer of stack) {
    const group = groups.at(-1);
    if (group && group[0]?.method === layer.method) group.push(layer);
    else groups.push([layer]);
  }
  return groups;
}
