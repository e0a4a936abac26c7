import { hostModule } from "../conformance/subjects/moduleHost";

await hostModule(process.argv[2]);
