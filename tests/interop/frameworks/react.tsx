import { Int } from "mojo-std";
import React from "react";
import { renderToStaticMarkup } from "react-dom/server";

const id = Int.MAX;
console.log(renderToStaticMarkup(<p>{String(id)}</p>));
