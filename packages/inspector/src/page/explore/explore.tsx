import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Service } from "../../messages/catalog.ts";
import { useReader } from "../context.ts";
import type { Feed } from "../feed.ts";
import { Kind } from "../parts/badges.tsx";
import { Empty } from "../parts/empty.tsx";
import { matches, Search } from "../parts/search.tsx";
import { Split } from "../parts/split.tsx";
import { hrefOf, type Route } from "../route.ts";
import { MethodView } from "./method-view.tsx";
import type { Handover } from "./use-draft.ts";

interface ExploreProps {
  feed: Feed;
  route: Route;
  handover: Handover | undefined;
}

export function Explore({ feed, route, handover }: ExploreProps): JSX.Element {
  const { catalog } = useReader();
  const [query, setQuery] = useState("");
  const method = useMemo(() => catalog.findMethod(route.method ?? "", route.file), [catalog, route.method, route.file]);

  const services = useMemo(() => {
    const names = catalog.services.map(({ desc }) => desc.typeName);
    return catalog.services.flatMap((service) => {
      const { typeName } = service.desc;
      const methods = service.desc.methods.filter(({ name }) => matches(query, `${typeName}/${name}`));
      if (methods.length === 0 && query) return [];
      const file = names.indexOf(typeName) === names.lastIndexOf(typeName) ? undefined : service.file.path;
      return (
        <div key={`${service.file.path} ${typeName}`} class="service">
          <ServiceHeading service={service} fileName={file ?? service.file.path.replace(/.*\//, "")} />
          {methods.map((desc) => (
            <a
              key={desc.name}
              href={hrefOf({ view: "explore", method: `${typeName}/${desc.name}`, file })}
              aria-current={desc === method?.desc && "page"}
            >
              <span class={desc.deprecated ? "deprecated" : undefined}>{desc.name}</span> <Kind method={desc} />
            </a>
          ))}
        </div>
      );
    });
  }, [catalog, query, method]);

  useEffect(() => {
    document.querySelector(".services [aria-current=page]")?.scrollIntoView({ block: "nearest" });
  }, [method?.name, route.view]);

  if (!feed.catalog) return <Empty title="Compiling the .proto files" />;
  if (catalog.services.length === 0) {
    return (
      <Empty icon="lanes" title="No services">
        <p>Add a service to a .proto file of this project, and it appears here when you save.</p>
      </Empty>
    );
  }

  const list = (
    <>
      <div class="toolbar">
        <Search label="Filter methods" value={query} onChange={setQuery} />
      </div>
      <nav class="services scroll" aria-label="Services">
        {services.length > 0 ? services : <Empty icon="search" title="No method matches" />}
      </nav>
    </>
  );
  return (
    <Split
      class="explore"
      list={list}
      listName="All services"
      detailName="Method"
      showsDetail={Boolean(route.method)}
      onBack={() => location.assign("#explore")}
    >
      {method ? (
        <MethodView key={`${method.service.file.path} ${method.name}`} {...{ feed, method, handover }} />
      ) : route.method ? (
        <Empty icon="search" title="This method is gone">
          <p>No .proto file defines {route.method} now. Its request is kept, in case it comes back.</p>
        </Empty>
      ) : (
        <Empty icon="play" title="No method selected">
          <p>Choose a method to read about it and call it.</p>
        </Empty>
      )}
    </Split>
  );
}

function ServiceHeading({ service: { desc, file }, fileName }: { service: Service; fileName: string }): JSX.Element {
  const comment = useReader().catalog.comment(desc.file, desc.typeName);
  return (
    <>
      <h2>{desc.name}</h2>
      <p title={file.specifier}>{[desc.file.proto.package, fileName].filter(Boolean).join(" · ")}</p>
      {comment && <p class="summary">{comment}</p>}
    </>
  );
}
