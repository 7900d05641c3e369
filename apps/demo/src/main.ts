#!/usr/bin/env node
import { main } from "@bunting/core";
import { tally } from "./tally.js";

await main(tally);
