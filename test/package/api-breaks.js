// Finds what one version of the API has lost or narrowed since another.
//
// This is assignability, asked member by member. Asked of whole types, TypeScript would refuse every class with a
// private member, and accept a lost optional prop or a method's narrowed parameter.
import ts from 'typescript';

/** Which way a value goes: from the library to the app, or from the app to the library. */
const [OUT, IN] = ['out', 'in'];
const reversed = (way) => (way === OUT ? IN : OUT);

/** Interfaces that only the library implements. Like classes, they may gain members. */
const HANDLES = ['Node', 'Stage', 'ControlHandle', 'ImageHandle', 'InkCanvasHandle', 'Scope'];

const isOptional = (symbol) => Boolean(symbol.flags & ts.SymbolFlags.Optional);
const isOwnKind = ({ symbol }) =>
  symbol && (symbol.flags & ts.SymbolFlags.Class || HANDLES.includes(symbol.name));
const isInstance = (type) => isOwnKind(type) && !(type.objectFlags & ts.ObjectFlags.Anonymous);
const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const isStructure = (type) => type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);

/** Each method returns a list of faults, as the path to each and then what is wrong. */
class Comparison {
  /** By pair of types. A pair that is still being compared counts as faultless, which ends recursion. */
  #results = new Map();

  constructor(checker) {
    this.checker = checker;
  }

  types(before, after, way) {
    const key = `${before.id} ${after.id} ${way}`;
    if (before !== after && !this.#results.has(key)) {
      this.#results.set(key, []);
      this.#results.set(key, this.#compare(before, after, way));
    }
    return this.#results.get(key) ?? [];
  }

  structures(before, after, way) {
    const { checker } = this;
    const within = (name, faults) => faults.map((fault) => `.${name}${fault}`);
    // Unlike a lookup by name, this also finds those whose key is a well-known symbol.
    const byName = (type) =>
      new Map(type.getProperties().map((each) => [each.name.replace(/@\d+$/, ''), each]));
    const [olds, news] = [byName(before), byName(after)];
    const changed = [...olds].flatMap(([name, old]) => {
      if (name === 'prototype') return [];
      if (!news.has(name)) return `.${name} is gone`;
      return within(
        name,
        this.types(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(news.get(name)), way),
      );
    });
    const required = [...news].flatMap(([name, now]) =>
      way === IN && !isOptional(now) && (!olds.has(name) || isOptional(olds.get(name)))
        ? `.${name} is now required`
        : [],
    );
    const calls = ['getCallSignatures', 'getConstructSignatures'].flatMap((list) =>
      before[list]().flatMap((old) => {
        const attempts = after[list]().map((now) => this.#signatures(old, now, way));
        return attempts.find((faults) => !faults.length) ?? attempts[0] ?? ' can no longer be called';
      }),
    );
    return [...changed, ...required, ...calls];
  }

  #compare(before, after, way) {
    const { checker } = this;
    // What has become generic takes whatever its constraint does.
    if (after.isTypeParameter() && !before.isTypeParameter())
      return this.types(before, this.#bound(after), way);
    if (before.isUnion() || after.isUnion()) return this.#unions(before, after, way);
    // Each class and handle is compared once, as an export.
    if (isInstance(before) && before.symbol.name === after.symbol?.name && !before.typeArguments?.length)
      return [];
    // An array, a promise or a signal, for instance.
    if (before.typeArguments?.length && before.target === after.target) {
      const [olds, news] = [before, after].map((type) => checker.getTypeArguments(type));
      return before.target.typeParameters.flatMap((_, i) => this.types(olds[i], news[i], way));
    }
    if (isStructure(before) && isStructure(after)) return this.structures(before, after, way);
    const [from, to] = way === IN ? [before, after] : [after, before];
    // Two versions' type parameters are never assignable to each other.
    const isGeneric = before.flags & after.flags & ts.TypeFlags.Instantiable;
    if (isGeneric)
      return before.isTypeParameter() && after.isTypeParameter()
        ? this.types(this.#bound(before), this.#bound(after), IN)
        : [];
    return checker.isTypeAssignableTo(from, to) ? [] : [this.#refusal(from, way)];
  }

  #bound(parameter) {
    return parameter.getConstraint() ?? this.checker.getUnknownType();
  }

  #unions(before, after, way) {
    const [from, to] = (way === IN ? [before, after] : [after, before]).map(membersOf);
    // A list of names that the library reports may grow.
    const mayGrow = way === OUT && to.some((type) => type.isStringLiteral());
    return from.flatMap((given) => {
      if (mayGrow && given.isStringLiteral()) return [];
      const attempts = to.map((taken) =>
        way === IN ? this.types(given, taken, IN) : this.types(taken, given, OUT),
      );
      if (attempts.some((faults) => !faults.length)) return [];
      const alike = to.findIndex((taken) => isStructure(given) && taken.symbol?.name === given.symbol?.name);
      return attempts[alike] ?? this.#refusal(given, way);
    });
  }

  #signatures(before, after, way) {
    const { checker } = this;
    const faults = [];
    if (way === OUT && after.minArgumentCount > before.minArgumentCount)
      faults.push('() needs more arguments');
    for (const [i, { name }] of before.parameters.entries()) {
      const isKept = after.parameters[i] || after.declaration.parameters.at(-1)?.dotDotDotToken;
      const [old, now] = [before, after].map((signature) => checker.getParameterType(signature, i));
      const found = isKept ? this.types(old, now, reversed(way)) : [' is gone'];
      faults.push(...found.map((fault) => `(${name})${fault}`));
    }
    const [old, now] = [before.getReturnType(), after.getReturnType()];
    const isIgnored = (way === OUT ? old : now).flags & ts.TypeFlags.Void;
    return isIgnored ? faults : [...faults, ...this.types(old, now, way).map((fault) => `()${fault}`)];
  }

  #refusal(type, way) {
    return ` ${way === IN ? 'no longer takes' : 'may now be'} ${this.checker.typeToString(type)}`;
  }
}

/** Lists the breaks between two modules or namespaces, given as symbols of one program. */
export function breaksBetween(checker, before, after) {
  const comparison = new Comparison(checker);
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isValue = (alias) =>
    resolve(alias).flags & ts.SymbolFlags.Value && !alias.declarations.some(ts.isTypeOnlyExportDeclaration);
  const exported = new Map(checker.getExportsOfModule(after).map((alias) => [alias.name, alias]));

  function faultsOf(oldAlias, newAlias) {
    if (!newAlias) return [' is gone'];
    const [old, now] = [resolve(oldAlias), resolve(newAlias)];
    if (isValue(oldAlias) && !isValue(newAlias)) return [' is now only a type'];
    if (old.flags & ts.SymbolFlags.Namespace)
      return breaksBetween(checker, old, now).map((fault) => `.${fault}`);
    const ofValue = isValue(oldAlias)
      ? comparison.types(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), OUT)
      : [];
    if (!(old.flags & ts.SymbolFlags.Type) || old === now) return ofValue;
    const types = [old, now].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
    if (isOwnKind(types[0])) return [...ofValue, ...comparison.structures(...types, OUT)];
    // The values that use a type say which way it goes. By itself, it need only suit one.
    const asInput = comparison.types(...types, IN);
    return [...ofValue, ...(comparison.types(...types, OUT).length ? asInput : [])];
  }

  return checker
    .getExportsOfModule(before)
    .flatMap((alias) => faultsOf(alias, exported.get(alias.name)).map((fault) => alias.name + fault));
}
