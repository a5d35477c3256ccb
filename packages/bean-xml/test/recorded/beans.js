import { Double } from '@nodelet/java/lang';
import { BigDecimal, BigInteger } from '@nodelet/java/math';
import { ArrayList, LinkedHashMap } from '@nodelet/java/util';

const capitalize = (name) => name[0].toUpperCase() + name.slice(1);

/** Makes the Java-style class that a case describes. */
function defineClass(name, description, Parent, mappingFile) {
  const type = { [name]: class extends Parent {} }[name];
  const { prototype } = type;
  type.propertyTypes = description.properties;
  if (mappingFile) type.betwixt = Buffer.from(mappingFile);
  for (const property of Object.keys(description.properties)) {
    prototype[`set${capitalize(property)}`] = function (value) {
      this.fields[property] = value;
    };
    if (description.noGetter?.includes(property)) continue;
    prototype[`${description.isGetters?.includes(property) ? 'is' : 'get'}${capitalize(property)}`] = function () {
      if (description.getterThrows?.includes(property)) throw new Error('broken');
      return this.fields[property] ?? null;
    };
  }
  for (const adder of description.adders ?? []) {
    prototype[adder.split('(')[0]] = adder.includes(',') ? (_key, _value) => {} : (_item) => {};
  }
  if (Object.hasOwn(description, 'toString')) prototype.toString = () => description.toString;
  if (description.equalsBy) {
    prototype.hashCode = () => 1;
    prototype.equals = function (other) {
      return other instanceof type && other.fields[description.equalsBy] === this.fields[description.equalsBy];
    };
  }
  return type;
}

class Bean {
  constructor() {
    Object.defineProperty(this, 'fields', { value: {} });
  }
}

const LITERALS = {
  $long: BigInt,
  $double: (text) => Double.valueOf(Number(text)),
  $char: String,
  $bigDecimal: (text) => new BigDecimal(text),
  $bigInteger: (text) => new BigInteger(text),
  $date: (text) => new Date(text),
  $sqlDate: (text) => new Date(`${text}T00:00`),
  $sqlTime: (text) => new Date(`1970-01-01T${text}`),
  $sqlTimestamp: (text) => new Date(text.replace(' ', 'T')),
};

/** The objects of a case, by name. */
export function buildValues({ beans, betwixtFiles }) {
  const classes = {};
  const classNamed = (name) => {
    const description = beans.classes[name];
    const Parent = description.extends ? classNamed(description.extends) : Bean;
    return (classes[name] ??= defineClass(name, description, Parent, betwixtFiles?.[`${name}.betwixt`]));
  };
  const labelled = {};
  const build = (json, type) => {
    if (json === null || typeof json !== 'object') return json;
    if (Array.isArray(json)) {
      const items = json.map((item) => build(item));
      return type?.endsWith('[]') ? items : new ArrayList(items);
    }
    if (json.$ref) return labelled[json.$ref];
    if (json.$array) return json.items.map((item) => build(item));
    if (json.$map) return new LinkedHashMap(new Map(json.$map.map(([key, value]) => [build(key), build(value)])));
    const { $class, $id, ...properties } = json;
    if (!$class) return LITERALS[Object.keys(json)[0]](Object.values(json)[0]);
    const bean = (labelled[$id] = new (classNamed($class))());
    for (const [name, value] of Object.entries(properties)) {
      bean.fields[name] = build(value, beans.classes[$class].properties[name]);
    }
    return bean;
  };
  return Object.fromEntries(Object.entries(beans.values).map(([name, json]) => [name, build(json)]));
}
