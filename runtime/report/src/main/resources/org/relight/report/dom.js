/* exported html, svg, figure, number, plural, baseName, largest, smallest */
// Builds elements. Text goes in as text nodes only, so nothing from the input is ever parsed as markup.

function fill(element, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  children.flat().filter((child) => child || child === 0).forEach((child) => element.append(child));
  return element;
}

function html(name, attributes, ...children) {
  return fill(document.createElement(name), attributes, children);
}

function svg(name, attributes, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);
}

function figure(caption, ...content) {
  return html("figure", {}, html("figcaption", {}, caption), ...content);
}

function number(value) {
  return value.toLocaleString("en-GB", { maximumFractionDigits: Math.abs(value) < 1000 ? 2 : 0 });
}

function plural(count, noun) {
  return `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
}

function baseName(file) {
  return file.split(/[/\\]/).at(-1);
}

// Math.max(...values) overflows the stack on a long list.
function largest(values, least = -Infinity) {
  return values.reduce((most, value) => Math.max(most, value), least);
}

function smallest(values, most = Infinity) {
  return values.reduce((least, value) => Math.min(least, value), most);
}
