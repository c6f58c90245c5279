// For the build, which saves this as bobbin.schema.json.
import { bobbinSchema } from './schema';

console.log(JSON.stringify(bobbinSchema()));
