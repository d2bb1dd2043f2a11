// The bundler inlines these files as strings.
declare module "*.ohm" {
  const text: string;
  export default text;
}

declare module "*.proto" {
  const text: string;
  export default text;
}
