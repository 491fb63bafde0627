// Runs a main bundle in QuickJS, the nearest stand-in for Figma's VM, against the simulated host.
import type { QuickJSContext } from 'quickjs-emscripten';
import { checkBundle } from '../../playground/figma/api/sandbox.js';
import type { Bundle, Host } from '../../playground/figma/index.js';
import { MIXED } from '../../playground/figma/model/layer.js';

/** Plain data crosses by value, and everything else as a numbered reference. */
type Wire = { [kind: string]: any };

/** The VM's side: proxies for the host's objects, and a table of its own functions. */
const PRELUDE = `(function (request) {
  const mixed = Symbol('figma.mixed'), proxies = new Map(), ids = new Map(), functions = [];
  const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, map(v)]));
  function encode(value) {
    if (ids.has(value)) return { ref: ids.get(value) };
    if (value === mixed) return { mixed: true };
    if (typeof value === 'function') {
      if (!functions.includes(value)) functions.push(value);
      return { callback: functions.indexOf(value) };
    }
    if (typeof value === 'number') return { number: String(value) };
    if (value === null || typeof value !== 'object') return { value };
    if (Array.isArray(value)) return { array: value.map(encode) };
    if (value instanceof Uint8Array) return { bytes: Array.from(value) };
    if (Object.prototype.toString.call(value) !== '[object Object]') throw new Error('Not plain data: ' + value);
    return { object: mapValues(value, encode) };
  }
  function decode(wire) {
    if ('error' in wire) throw new Error(wire.error);
    if ('mixed' in wire) return mixed;
    if ('number' in wire) return Number(wire.number);
    if ('array' in wire) return wire.array.map(decode);
    if ('bytes' in wire) return Uint8Array.from(wire.bytes);
    if ('object' in wire) return mapValues(wire.object, decode);
    if ('promise' in wire) return new Promise((ok, no) => ask('await', wire.promise, ok, (text) => no(new Error(text))));
    return 'ref' in wire ? proxy(wire) : wire.value;
  }
  const ask = (...parts) => decode(JSON.parse(request(JSON.stringify(encode(parts)))));
  function proxy({ ref, callable }) {
    if (!proxies.has(ref)) {
      const made = new Proxy(callable ? () => {} : {}, {
        get: (_, key) => (typeof key === 'string' ? ask('get', ref, key) : undefined),
        has: (_, key) => ask('has', ref, key),
        set: (_, key, value) => ask('set', ref, key, value),
        apply: (_, self, args) => ask('apply', ref, args),
      });
      proxies.set(ref, made);
      ids.set(made, ref);
    }
    return proxies.get(ref);
  }
  Object.assign(globalThis, ask('globals'));
  return (json) => {
    const [index, args] = decode(JSON.parse(json));
    Promise.resolve(functions[index](...args)).catch((error) => ask('report', 0, String(error)));
  };
})`;

const mapValues = (object: object, map: (value: any) => unknown): object =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

export function launchInQuickJS(vm: QuickJSContext, host: Host, { main, html }: Bundle): void {
  checkBundle(main);
  const references: any[] = [];
  const callbacks: ((...args: unknown[]) => void)[] = [];
  const refer = (value: unknown): number =>
    references.includes(value) ? references.indexOf(value) : references.push(value) - 1;
  const isLive = (value: object): boolean =>
    Object.getPrototypeOf(Object.getPrototypeOf(value)) !== null ||
    Object.values(value).some((member) => typeof member === 'function');

  const encode = (value: any): Wire => {
    if (value === MIXED) return { mixed: true };
    if (typeof value === 'function') return { ref: refer(value), callable: true };
    if (typeof value === 'number') return { number: String(value) };
    if (value === null || typeof value !== 'object') return { value };
    if (Array.isArray(value)) return { array: value.map(encode) };
    if (value instanceof Uint8Array) return { bytes: [...value] };
    if (value instanceof Promise) return { promise: refer(value) };
    return isLive(value) ? { ref: refer(value) } : { object: mapValues(value, encode) };
  };
  const decode = (wire: Wire): any => {
    if ('mixed' in wire) return MIXED;
    if ('number' in wire) return Number(wire.number);
    if ('array' in wire) return wire.array.map(decode);
    if ('bytes' in wire) return Uint8Array.from(wire.bytes);
    if ('object' in wire) return mapValues(wire.object, decode);
    if ('callback' in wire) return (callbacks[wire.callback] ??= (...args) => callBack(wire.callback, args));
    return 'ref' in wire ? references[wire.ref] : wire.value;
  };

  const globals = (): object => ({
    figma: host.figma,
    __html__: html,
    console: { log: console.log, warn: console.warn, error: host.report },
    ...host.run.timers,
  });
  const operations: Record<string, (target: any, ...args: any[]) => unknown> = {
    get: (target, key) => target[key],
    has: (target, key) => key in target,
    set: (target, key, value) => Reflect.set(target, key, value),
    apply: (target, args) => target(...args),
    await: (target, resolve, reject) => void target.then(resolve, (error: Error) => reject(error.message)),
    report: (_, message) => host.report(new Error(message)),
  };
  const answer = (json: string): Wire => {
    try {
      const [name, ref, ...args] = decode(JSON.parse(json));
      return name === 'globals'
        ? { object: mapValues(globals(), encode) }
        : encode(operations[name](references[ref], ...args));
    } catch (error) {
      return { error: (error as Error).message };
    }
  };

  const runJobs = (): void => void vm.unwrapResult(vm.runtime.executePendingJobs());
  let callBack: (index: number, args: unknown[]) => void;
  host.launch(() => {
    const request = vm.newFunction('request', (json) => vm.newString(JSON.stringify(answer(vm.getString(json)))));
    const prelude = vm.unwrapResult(vm.evalCode(PRELUDE));
    const dispatch = vm.unwrapResult(vm.callFunction(prelude, vm.undefined, request));
    callBack = (index, args) => {
      const json = vm.newString(JSON.stringify(encode([index, args])));
      json.consume((handle) => vm.unwrapResult(vm.callFunction(dispatch, vm.undefined, handle))).dispose();
      queueMicrotask(() => vm.alive && runJobs());
    };
    host.run.cleanups.push(() => {
      for (const handle of [request, prelude, dispatch]) handle.dispose();
    });
    vm.unwrapResult(vm.evalCode(main, 'main.js')).dispose();
    runJobs();
  });
}
