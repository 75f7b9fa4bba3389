import { Lookup } from "./lookup.tsx";

export default function Page() {
  return <Lookup />;
}
