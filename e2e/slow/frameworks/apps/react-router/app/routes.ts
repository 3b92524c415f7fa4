import { index, route } from "@react-router/dev/routes";

export default [index("home.tsx"), route("places/:name", "place.tsx")];
