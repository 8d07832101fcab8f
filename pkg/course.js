var g=`arc: One end's copy of an edge, kept in that end's list. The edge A\u2013B is stored as the arcs A\u2192B and B\u2192A.
B-list: A copy of a component's B lightest arcs, with an end marker. Merging lengthens it, until it is cut short again.
base case: The algorithm without coins, usually Chong\u2013Han\u2013Lam, that solves a graph once the recursion has made it small.
Bor\u016Fvka tree: A tree with a leaf for each vertex and a node for each merge. It has the same heaviest edge between any two vertices as the tree that it was made from.
Bor\u016Fvka\u2019s algorithm: Every component takes the lightest edge that leaves it, all at once, and they merge along those edges. At most log n such rounds give the minimum spanning forest.
bucket: All the queries that start at one leaf of the macrotree and go up to one ancestor. They have the same answer.
common ancestor: The lowest node of a tree that is above two given nodes.
component: A set of vertices that the forest edges found so far connect.
conflict: Two processors at one cell, in a way that the model forbids.
contract: To treat vertices that forest edges join as one vertex. Edges inside it are dropped.
counter: How many of the components that began this phase are known to have merged into one. The true number can be higher.
CRCW: Concurrent read, concurrent write. A rule says which write wins, such as the lowest id.
CREW: Concurrent read, exclusive write.
cut property: The lightest edge that leaves a set of vertices is in the minimum spanning forest.
cycle: The part of a step in which each processor makes one read, or one write.
cycle property: The heaviest edge on a cycle of the graph is in no minimum spanning forest.
dummy: A node that is added to give a tree the right shape. Its edge weighs \u2212\u221E, so it is never the heaviest.
edge-plugging: Splicing a child's list into its parent's, right after the twin of its hook arc.
EREW: Exclusive read, exclusive write: no two processors may touch one cell at once.
Euler tour: A walk around a tree, down each edge and later back up it, kept as a linked list of arcs.
F-heavy: Said of an edge that is the heaviest on the cycle that it closes with the forest F. Any other edge is F-light.
filter forest: The record of a call on a sample. Vertices that merged hang from one node, by the weights of their hooks, and a root notes the weight at which it died.
growth control: Letting components rest once they are large enough, so that the others can work on short lists.
half edge: A forest edge of which a process still has only one arc. The other arc was cut off earlier.
hook: To point at the component across one's lightest outgoing edge, as parent.
k-Min tree: The first k edges that Prim's algorithm takes from a vertex.
list ranking: Finding each element's distance from the end of its list.
log* n: How often the logarithm can be taken before the result is at most 1. It is at most 5 for any n that fits in a computer.
macrotree: What is left of the Bor\u016Fvka tree when the microtrees have been cut off.
microtree: A subtree so small that one processor can search it alone: about \u221Alog n nodes.
phase: A stretch of the algorithm with one aim, such as merging the components B at a time.
pointer jumping: Every element replaces its pointer by that of the element that it points at. Each jump doubles its reach.
PRAM: Parallel random-access machine: many processors in lockstep on one shared memory.
prefix sums: The running totals of an array.
process: One of several programs that run side by side, each with many processors of its own.
processor: One of the machine's many small computers. They move in lockstep, each on its own item.
promoted: Known to have grown enough for this phase. A promoted component hooks no more until the next phase.
QRQW: Queued read, queued write: processors may meet at a cell, but they wait in line, and that takes time.
query: The question: which is the heaviest edge from this leaf up to that ancestor?
rank: An element's distance from the end of its list.
ring: A linked list whose last element points back at its first.
root: The top of a tree. A component goes by the name of its root.
sample: A subgraph that has each edge with the same probability, independently.
shunt: To remove a leaf and its parent from a binary tree, and attach the leaf's sibling to the grandparent.
star: A tree in which every vertex points straight at the root.
step: Every processor reads a few cells, and then writes a few.
superstep: One tick of the clock that the processes of Chong\u2013Han\u2013Lam share.
threshold: The lightest weight that was cut off to shorten a list. The list can be trusted only below it.
time: The number of cycles that a run takes.
twin: The other arc of the same edge: B\u2192A is the twin of A\u2192B.
union: In Cole\u2019s sort, the sorted keys that a node has so far: the merge of the last samples that its neighbours sent.
work: The accesses of all processors together. It is linear if it is proportional to the size of the input.
`;function a(e,t={},...o){let i=Object.assign(document.createElement(e),t);return i.append(...o),i}var l="pram-mst:";function u(e){try{return localStorage.getItem(l+e)}catch{return null}}function f(e,t){try{return t===null?localStorage.removeItem(l+e):localStorage.setItem(l+e,t),!0}catch{return!1}}var r=[...document.querySelectorAll("article")],n=e=>document.getElementById(e);function c(){try{let e=JSON.parse(u("course")??"");if(typeof e.lessons=="object"&&e.lessons)return e}catch{}return{version:1,lessons:{}}}function h(){let e=location.hash.slice(1)||c().last;return r.find(({id:t})=>t===e)??r[0]}function d(e){let[t,{id:o}]=[c(),h()];t.lessons[o]=e(t.lessons[o]??{}),f("course",JSON.stringify({...t,last:o})),p()}function p(){let[{lessons:e},t]=[c(),h()],o=s=>{let w=a("a",{href:`#${s.id}`,ariaCurrent:s===t?"page":null},s.querySelector("h1")?.textContent??"");return a("li",{},w,a("span",{},e[s.id]?.done?" done":""))};n("lessons").replaceChildren(...r.map(o));for(let s of r)s.hidden=s!==t;let{right:i=0,asked:m=0}=e[t.id]??{};n("score").textContent=m>0?`You have answered ${i} of ${m} rightly in this lesson.`:"",n("onward").textContent=t===r.at(-1)?"Done: finish the course":"Done: on to the next lesson"}addEventListener("hashchange",()=>{d(e=>e),h().querySelector("h1")?.focus(),scrollTo(0,0)});document.body.addEventListener("answer",({detail:e})=>{d(t=>({...t,asked:(t.asked??0)+1,right:(t.right??0)+Number(e.right)}))});n("onward").addEventListener("click",()=>{d(t=>({...t,done:!0}));let e=r[r.indexOf(h())+1];e?location.hash=e.id:scrollTo(0,0)});for(let[,e="",t=""]of g.matchAll(/^(.+?): (.+)$/gm)){let o=`term-${e.toLowerCase().replace("\u016F","u").replace("*"," star").replaceAll(" ","-")}`;n("terms").append(a("dt",{id:o,tabIndex:-1},e),a("dd",{},t))}for(let e of document.querySelectorAll('a[href^="#term-"]')){let t=n(e.hash.slice(1));e.title=t.nextElementSibling?.textContent??"",e.addEventListener("click",o=>{o.preventDefault(),n("glossary").open=!0,t.focus({preventScroll:!0}),n("terms").scrollTop=t.offsetTop})}p();
