#!/usr/bin/env node
import { main } from "@bunting/cli";
import { tally } from "./tally.js";

await main(tally);
