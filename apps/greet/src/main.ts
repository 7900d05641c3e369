#!/usr/bin/env node
import { main } from "@bunting/core";
import { greet } from "./greet.js";

await main(greet);
