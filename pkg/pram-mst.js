var mc=Object.defineProperty;var oa=i=>{throw TypeError(i)};var fc=(i,e,t)=>e in i?mc(i,e,{enumerable:!0,configurable:!0,writable:!0,value:t}):i[e]=t;var oe=(i,e,t)=>fc(i,typeof e!="symbol"?e+"":e,t),Vs=(i,e,t)=>e.has(i)||oa("Cannot "+t);var s=(i,e,t)=>(Vs(i,e,"read from private field"),t?t.call(i):e.get(i)),u=(i,e,t)=>e.has(i)?oa("Cannot add the same private member more than once"):e instanceof WeakSet?e.add(i):e.set(i,t),h=(i,e,t,r)=>(Vs(i,e,"write to private field"),r?r.call(i,t):e.set(i,t),t),l=(i,e,t)=>(Vs(i,e,"access private method"),t);var De=["algorithm","program","example","graph","src","weight","model","seed","params","set","tree","exercise"],me="weights",Ut=["range","predict","view","slider","positions","breakpoints","process","follow"],Tn=["step","cycle","at","detail","case","question"],qt=["panels","theme","autoplay","loop","speed"],Qh=[...De.filter(i=>i!=="src"&&i!=="weight"),me,...Ut,...Tn,...qt],Rn=["step","at","range","tree","positions"];function Kt(i,e){return Object.fromEntries(e.map(t=>[t,i.getAttribute(t)]))}function gc(i,e){for(let[t,r]of Object.entries(e))r===null?i.removeAttribute(t):i.setAttribute(t,r)}var js=new WeakSet;function Se(i,e){js.add(i),gc(i,e),js.delete(i)}var aa=i=>js.has(i);var Pn=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,la.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_crossovercharts_free(e,0)}charts(e,t){let r,n;try{let c=+t,d=Sa(e,p.__wbindgen_malloc),m=E,f=p.crossovercharts_charts(this.__wbg_ptr,d,m,c);var o=f[0],a=f[1];if(f[3])throw o=0,a=0,v(f[2]);return r=o,n=a,A(o,a)}finally{p.__wbindgen_free(r,n,1)}}competitors(){let e=p.crossovercharts_competitors(this.__wbg_ptr);if(e[3])throw v(e[2]);var t=Ni(e[0],e[1]);return p.__wbindgen_free(e[0],e[1]*4,4),t}findings(){let e=p.crossovercharts_findings(this.__wbg_ptr);if(e[3])throw v(e[2]);var t=Ni(e[0],e[1]);return p.__wbindgen_free(e[0],e[1]*4,4),t}constructor(){let e=p.crossovercharts_new();if(e[2])throw v(e[1]);return this.__wbg_ptr=e[0],la.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(Pn.prototype[Symbol.dispose]=Pn.prototype.free);var Er=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,da.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_editor_free(e,0)}click(){let e=p.editor_click(this.__wbg_ptr);if(e[1])throw v(e[0])}cursor(){let e,t;try{let r=p.editor_cursor(this.__wbg_ptr);return e=r[0],t=r[1],A(r[0],r[1])}finally{p.__wbindgen_free(e,t,1)}}drag(e,t,r){p.editor_drag(this.__wbg_ptr,e,t,r)}edit(e){let t=p.editor_edit(this.__wbg_ptr,e);if(t[1])throw v(t[0])}fit(){p.editor_fit(this.__wbg_ptr)}link(){let e,t;try{let r=p.editor_link(this.__wbg_ptr);return e=r[0],t=r[1],A(r[0],r[1])}finally{p.__wbindgen_free(e,t,1)}}moveCursor(e,t){let r=p.editor_moveCursor(this.__wbg_ptr,e,t),n;return r[0]!==0&&(n=A(r[0],r[1]),p.__wbindgen_free(r[0],r[1]*1,1)),n}constructor(e){ke(e,ne);let t=p.editor_new(e.__wbg_ptr);return this.__wbg_ptr=t,da.register(this,this.__wbg_ptr,this),this}paint(e,t,r,n,o,a){p.editor_paint(this.__wbg_ptr,e,t,r,n,o,a)}point(e,t,r){return p.editor_point(this.__wbg_ptr,e,!I(t),I(t)?0:t,!I(r),I(r)?0:r)!==0}save(e){let t,r;try{let a=p.editor_save(this.__wbg_ptr,e);var n=a[0],o=a[1];if(a[3])throw n=0,o=0,v(a[2]);return t=n,r=o,A(n,o)}finally{p.__wbindgen_free(t,r,1)}}state(){let e=p.editor_state(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}zoom(e,t,r){p.editor_zoom(this.__wbg_ptr,e,t,r)}};Symbol.dispose&&(Er.prototype[Symbol.dispose]=Er.prototype.free);var bt=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ca.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_figureexport_free(e,0)}constructor(e,t,r){ke(e,ne);let n=p.figureexport_new(e.__wbg_ptr,t,r);if(n[2])throw v(n[1]);return this.__wbg_ptr=n[0],ca.register(this,this.__wbg_ptr,this),this}page(){let e,t;try{let r=p.figureexport_page(this.__wbg_ptr);return e=r[0],t=r[1],A(r[0],r[1])}finally{p.__wbindgen_free(e,t,1)}}paint(e){p.figureexport_paint(this.__wbg_ptr,e)}svg(){let e,t;try{let r=p.figureexport_svg(this.__wbg_ptr);return e=r[0],t=r[1],A(r[0],r[1])}finally{p.__wbindgen_free(e,t,1)}}tikz(){let e,t;try{let r=p.figureexport_tikz(this.__wbg_ptr);return e=r[0],t=r[1],A(r[0],r[1])}finally{p.__wbindgen_free(e,t,1)}}};Symbol.dispose&&(bt.prototype[Symbol.dispose]=bt.prototype.free);var Mn=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,pa.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_grader_free(e,0)}advance(){return p.grader_advance(this.__wbg_ptr)!==0}chart(e){let t,r;try{let n=p.grader_chart(this.__wbg_ptr,e);return t=n[0],r=n[1],A(n[0],n[1])}finally{p.__wbindgen_free(t,r,1)}}costs(){let e=p.grader_costs(this.__wbg_ptr);if(e[3])throw v(e[2]);var t=Ni(e[0],e[1]);return p.__wbindgen_free(e[0],e[1]*4,4),t}findings(){let e=p.grader_findings(this.__wbg_ptr);if(e[3])throw v(e[2]);var t=Ni(e[0],e[1]);return p.__wbindgen_free(e[0],e[1]*4,4),t}constructor(e,t,r){let n,o,a,c,d,m;try{n=B(e,p.__wbindgen_malloc,p.__wbindgen_realloc),o=E,a=I(t)?0:B(t,p.__wbindgen_malloc,p.__wbindgen_realloc),c=E,d=I(r)?0:B(r,p.__wbindgen_malloc,p.__wbindgen_realloc),m=E}catch(b){throw d&&p.__wbindgen_free(d,m*1,1),a&&p.__wbindgen_free(a,c*1,1),n&&p.__wbindgen_free(n,o*1,1),b}let f=p.grader_new(n,o,a,c,d,m);if(f[2])throw v(f[1]);return this.__wbg_ptr=f[0],pa.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(Mn.prototype[Symbol.dispose]=Mn.prototype.free);var Pr=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ha.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_headlessrun_free(e,0)}advance(){return p.headlessrun_advance(this.__wbg_ptr)!==0}constructor(e,t,r){let n=Ii(t,p.__wbindgen_malloc),o=E,a=p.headlessrun_new(e,n,o,r);if(a[2])throw v(a[1]);return this.__wbg_ptr=a[0],ha.register(this,this.__wbg_ptr,this),this}result(){let e=p.headlessrun_result(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}};Symbol.dispose&&(Pr.prototype[Symbol.dispose]=Pr.prototype.free);var Ie=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,ua.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ua.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_parts_free(e,0)}static beamer(e,t){ke(e,ne);let r=p.parts_beamer(e.__wbg_ptr,t);if(r[2])throw v(r[1]);return i.__wrap(r[0])}static gif(e,t,r){ke(e,ne);let n=p.parts_gif(e.__wbg_ptr,t,r);if(n[2])throw v(n[1]);return i.__wrap(n[0])}static handout(e,t){ke(e,ne);let r=p.parts_handout(e.__wbg_ptr,t);if(r[2])throw v(r[1]);return i.__wrap(r[0])}progress(){return p.parts_progress(this.__wbg_ptr)}static slides(e,t){ke(e,ne);let r=p.parts_slides(e.__wbg_ptr,t);if(r[2])throw v(r[1]);return i.__wrap(r[0])}take(){let e=p.parts_take(this.__wbg_ptr);if(e[3])throw v(e[2]);let t;return e[0]!==0&&(t=$a(e[0],e[1]).slice(),p.__wbindgen_free(e[0],e[1]*1,1)),t}static trace(e){ke(e,ne);let t=p.parts_trace(e.__wbg_ptr);if(t[2])throw v(t[1]);return i.__wrap(t[0])}static worksheets(e,t,r,n,o){ke(e,ne);let a=+t,c=+r,d=+o,m=B(n,p.__wbindgen_malloc,p.__wbindgen_realloc),f=E,b=p.parts_worksheets(e.__wbg_ptr,a,c,m,f,d);if(b[2])throw v(b[1]);return i.__wrap(b[0])}};Symbol.dispose&&(Ie.prototype[Symbol.dispose]=Ie.prototype.free);var at=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,ma.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ma.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_recorder_free(e,0)}advance(){return p.recorder_advance(this.__wbg_ptr)!==0}finishFor(e){ke(e,ne);let t=this.__destroy_into_raw(),r=p.recorder_finishFor(t,e.__wbg_ptr);if(r[2])throw v(r[1]);return ne.__wrap(r[0])}finish(){let e=this.__destroy_into_raw(),t=p.recorder_finish(e);if(t[2])throw v(t[1]);return ne.__wrap(t[0])}hasGraphOf(e){return ke(e,ne),p.recorder_hasGraphOf(this.__wbg_ptr,e.__wbg_ptr)!==0}static ofExample(e,t){var r=I(t)?0:B(t,p.__wbindgen_malloc,p.__wbindgen_realloc),n=E;let o=p.recorder_ofExample(e,r,n);if(o[2])throw v(o[1]);return i.__wrap(o[0])}static ofExercise(e){let t=p.recorder_ofExercise(e);if(t[2])throw v(t[1]);return i.__wrap(t[0])}static ofGraph(e,t){ke(t,fe);let r=p.recorder_ofGraph(e,t.__wbg_ptr);if(r[2])throw v(r[1]);return i.__wrap(r[0])}progress(){return p.recorder_progress(this.__wbg_ptr)}setWeights(e){let t=B(e,p.__wbindgen_malloc,p.__wbindgen_realloc),r=E,n=p.recorder_setWeights(this.__wbg_ptr,t,r);if(n[1])throw v(n[0])}};Symbol.dispose&&(at.prototype[Symbol.dispose]=at.prototype.free);var fe=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,fa.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,fa.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_usergraph_free(e,0)}static generate(e,t,r){let n=+t,o=+r,a=B(e,p.__wbindgen_malloc,p.__wbindgen_realloc),c=E,d=p.usergraph_generate(a,c,n,o);if(d[2])throw v(d[1]);return i.__wrap(d[0])}link(){let e,t;try{let r=p.usergraph_link(this.__wbg_ptr);return e=r[0],t=r[1],A(r[0],r[1])}finally{p.__wbindgen_free(e,t,1)}}static ofLink(e){let t=B(e,p.__wbindgen_malloc,p.__wbindgen_realloc),r=E,n=p.usergraph_ofLink(t,r);if(n[2])throw v(n[1]);return i.__wrap(n[0])}paint(e,t,r,n){p.usergraph_paint(this.__wbg_ptr,e,t,r,n)}preview(){let e=p.usergraph_preview(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}static read(e,t){let r=Ii(e,p.__wbindgen_malloc),n=E,o=p.usergraph_read(r,n,t);if(o[2])throw v(o[1]);return i.__wrap(o[0])}summary(){let e=p.usergraph_summary(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}};Symbol.dispose&&(fe.prototype[Symbol.dispose]=fe.prototype.free);var ne=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,ga.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ga.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_viewer_free(e,0)}about(){let e=p.viewer_about(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}bookmark(){let e=p.viewer_bookmark(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}buildStory(){return p.viewer_buildStory(this.__wbg_ptr)!==0}checkWeights(e){let t=B(e,p.__wbindgen_malloc,p.__wbindgen_realloc),r=E,n=p.viewer_checkWeights(this.__wbg_ptr,t,r);if(n[1])throw v(n[0])}click(){p.viewer_click(this.__wbg_ptr)}continueIn(e){ke(e,i);var t=e.__destroy_into_raw();p.viewer_continueIn(this.__wbg_ptr,t)}cursor(){let e,t;try{let r=p.viewer_cursor(this.__wbg_ptr);return e=r[0],t=r[1],A(r[0],r[1])}finally{p.__wbindgen_free(e,t,1)}}drag(e,t,r){let n=p.viewer_drag(this.__wbg_ptr,e,t,r);if(n[1])throw v(n[0])}fit(){p.viewer_fit(this.__wbg_ptr)}frame(){let e=p.viewer_frame(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}go(e){let t=p.viewer_go(this.__wbg_ptr,e);if(t[3])throw v(t[2]);let r;return t[0]!==0&&(r=A(t[0],t[1]),p.__wbindgen_free(t[0],t[1]*1,1)),r}hasFixedWeights(){return p.viewer_hasFixedWeights(this.__wbg_ptr)!==0}highlight(e){let t=Sa(e,p.__wbindgen_malloc),r=E,n=p.viewer_highlight(this.__wbg_ptr,t,r);if(n[1])throw v(n[0])}isMoving(e){let t=p.viewer_isMoving(this.__wbg_ptr,e);if(t[2])throw v(t[1]);return t[0]!==0}isQuick(){return p.viewer_isQuick(this.__wbg_ptr)!==0}isScripted(){return p.viewer_isScripted(this.__wbg_ptr)!==0}legend(){let e=p.viewer_legend(this.__wbg_ptr);if(e[3])throw v(e[2]);var t=Ni(e[0],e[1]);return p.__wbindgen_free(e[0],e[1]*4,4),t}motionPlan(){let e=p.viewer_motionPlan(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}moveCursor(e,t){let r=p.viewer_moveCursor(this.__wbg_ptr,e,t);if(r[3])throw v(r[2]);let n;return r[0]!==0&&(n=A(r[0],r[1]),p.__wbindgen_free(r[0],r[1]*1,1)),n}openAt(e,t,r){let n=+(I(e)?Number.MAX_SAFE_INTEGER:e>>>0),o=+(I(t)?Number.MAX_SAFE_INTEGER:t>>>0);var a=I(r)?0:B(r,p.__wbindgen_malloc,p.__wbindgen_realloc),c=E;p.viewer_openAt(this.__wbg_ptr,n,o,a,c)}paint(e,t,r,n,o,a){let c=p.viewer_paint(this.__wbg_ptr,e,t,r,n,o,a);if(c[1])throw v(c[0])}place(){let e=p.viewer_place(this.__wbg_ptr);var t=wc(e[0],e[1]).slice();return p.__wbindgen_free(e[0],e[1]*4,4),t}pointAtMention(e){p.viewer_pointAtMention(this.__wbg_ptr,I(e)?Number.MAX_SAFE_INTEGER:e>>>0)}point(e,t,r){let n=p.viewer_point(this.__wbg_ptr,e,!I(t),I(t)?0:t,!I(r),I(r)?0:r);if(n[2])throw v(n[1]);return n[0]!==0}pointing(){let e=p.viewer_pointing(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}preview(e,t,r,n,o){let a,c;try{let d=p.viewer_preview(this.__wbg_ptr,e,t,r,n,o);return a=d[0],c=d[1],A(d[0],d[1])}finally{p.__wbindgen_free(a,c,1)}}replay(){p.viewer_replay(this.__wbg_ptr)}result(){let e=p.viewer_result(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}setWeights(e){let t=B(e,p.__wbindgen_malloc,p.__wbindgen_realloc),r=E,n=p.viewer_setWeights(this.__wbg_ptr,t,r);if(n[2])throw v(n[1]);return n[0]===0?void 0:at.__wrap(n[0])}set(e,t){let r,n,o,a;try{r=B(e,p.__wbindgen_malloc,p.__wbindgen_realloc),n=E,o=I(t)?0:B(t,p.__wbindgen_malloc,p.__wbindgen_realloc),a=E}catch(d){throw o&&p.__wbindgen_free(o,a*1,1),r&&p.__wbindgen_free(r,n*1,1),d}let c=p.viewer_set(this.__wbg_ptr,r,n,o,a);if(c[1])throw v(c[0])}steppedWeight(e,t,r){return p.viewer_steppedWeight(this.__wbg_ptr,e,t,r)}weightAtCursor(){let e=p.viewer_weightAtCursor(this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}weightAt(e,t){let r=p.viewer_weightAt(this.__wbg_ptr,e,t);if(r[2])throw v(r[1]);return v(r[0])}weightInWords(e,t){let r,n;try{let o=p.viewer_weightInWords(this.__wbg_ptr,e,t);return r=o[0],n=o[1],A(o[0],o[1])}finally{p.__wbindgen_free(r,n,1)}}weightOf(e){return p.viewer_weightOf(this.__wbg_ptr,e)}weights(){let e=p.viewer_weights(this.__wbg_ptr),t;return e[0]!==0&&(t=A(e[0],e[1]),p.__wbindgen_free(e[0],e[1]*1,1)),t}words(){let e=p.viewer_words(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}zoom(e,t,r){p.viewer_zoom(this.__wbg_ptr,e,t,r)}};Symbol.dispose&&(ne.prototype[Symbol.dispose]=ne.prototype.free);function ba(){let i=p.catalogue();if(i[2])throw v(i[1]);return v(i[0])}function wa(){return p.hasPanicked()!==0}function _a(i){let e,t;try{let r=B(i,p.__wbindgen_malloc,p.__wbindgen_realloc),n=E,o=p.linkOfProgram(r,n);return e=o[0],t=o[1],A(o[0],o[1])}finally{p.__wbindgen_free(e,t,1)}}function ya(){return p.mostBytes()>>>0}function va(i,e,t,r){let n,o;try{let d,m,f,b,w,y;try{d=Ii(i,p.__wbindgen_malloc),m=E,f=Ii(e,p.__wbindgen_malloc),b=E,w=B(t,p.__wbindgen_malloc,p.__wbindgen_realloc),y=E}catch(F){throw w&&p.__wbindgen_free(w,y*1,1),f&&p.__wbindgen_free(f,b*1,1),d&&p.__wbindgen_free(d,m*1,1),F}let $=p.standalone(d,m,f,b,w,y,r);var a=$[0],c=$[1];if($[3])throw a=0,c=0,v($[2]);return n=a,o=c,A(a,c)}finally{p.__wbindgen_free(n,o,1)}}function bc(){return{__proto__:null,"./pram_mst_bg.js":{__proto__:null,__wbg_Error_208446807d0d1e30:function(e,t){return Error(A(e,t))},__wbg_Number_ff192a72a0dcdf6d:function(e){return Number(e)},__wbg_String_8564e559799eccda:function(e,t){let r=String(t),n=B(r,p.__wbindgen_malloc,p.__wbindgen_realloc),o=E;ie().setInt32((e>>>0)+4,o,!0),ie().setInt32((e>>>0)+0,n,!0)},__wbg___wbindgen_bigint_get_as_i64_11da4b52cd0aedef:function(e,t){let r=t,n=typeof r=="bigint"?r:void 0;ie().setBigInt64((e>>>0)+8,I(n)?BigInt(0):n,!0),ie().setInt32((e>>>0)+0,!I(n),!0)},__wbg___wbindgen_boolean_get_4f1baf9a00be3c74:function(e){let t=e,r=typeof t=="boolean"?t:void 0;return I(r)?16777215:r?1:0},__wbg___wbindgen_debug_string_f249a2a76caa9a55:function(e,t){let r=xa(t),n=B(r,p.__wbindgen_malloc,p.__wbindgen_realloc),o=E;ie().setInt32((e>>>0)+4,o,!0),ie().setInt32((e>>>0)+0,n,!0)},__wbg___wbindgen_in_3f58a9d3b3a7eed2:function(e,t){return e in t},__wbg___wbindgen_is_bigint_5fa10641e039d3ef:function(e){return typeof e=="bigint"},__wbg___wbindgen_is_function_741ff2bb612836f5:function(e){return typeof e=="function"},__wbg___wbindgen_is_object_8b968c3ab8e96595:function(e){let t=e;return typeof t=="object"&&t!==null},__wbg___wbindgen_is_string_fc456fee5d3317de:function(e){return typeof e=="string"},__wbg___wbindgen_is_undefined_be5b34249ff1fc15:function(e){return e===void 0},__wbg___wbindgen_jsval_eq_38d7bfbe4cc84039:function(e,t){return e===t},__wbg___wbindgen_jsval_loose_eq_b2f214e2e4b30e36:function(e,t){return e==t},__wbg___wbindgen_number_get_934b640d0889af78:function(e,t){let r=t,n=typeof r=="number"?r:void 0;ie().setFloat64((e>>>0)+8,I(n)?0:n,!0),ie().setInt32((e>>>0)+0,!I(n),!0)},__wbg___wbindgen_string_get_7ce8eee7fd327545:function(e,t){let r=t,n=typeof r=="string"?r:void 0;var o=I(n)?0:B(n,p.__wbindgen_malloc,p.__wbindgen_realloc),a=E;ie().setInt32((e>>>0)+4,a,!0),ie().setInt32((e>>>0)+0,o,!0)},__wbg___wbindgen_throw_4c88d8bf264fd984:function(e,t){throw new Error(A(e,t))},__wbg_arc_df3f7eb77e59876f:function(){return Ne(function(e,t,r,n,o,a){e.arc(t,r,n,o,a)},arguments)},__wbg_beginPath_ab690dc0c7efe6dc:function(e){e.beginPath()},__wbg_bezierCurveTo_fcaa1adffbe3419a:function(e,t,r,n,o,a,c){e.bezierCurveTo(t,r,n,o,a,c)},__wbg_call_40b008ba32f73991:function(){return Ne(function(e,t){return e.call(t)},arguments)},__wbg_canvas_43beb1d6fd797313:function(e){let t=e.canvas;return I(t)?0:zs(t)},__wbg_clearRect_428f96a6ba73b2f4:function(e,t,r,n,o){e.clearRect(t,r,n,o)},__wbg_clip_26239db7c0b67972:function(e){e.clip()},__wbg_closePath_e9e11e034c5d75a3:function(e){e.closePath()},__wbg_data_bf4b5c8a5fc46441:function(e,t){let r=t.data,n=Ii(r,p.__wbindgen_malloc),o=E;ie().setInt32((e>>>0)+4,o,!0),ie().setInt32((e>>>0)+0,n,!0)},__wbg_done_57e08d0be6e30c02:function(e){return e.done},__wbg_entries_7bb1459bd9b5c2b9:function(e){return Object.entries(e)},__wbg_error_757e9472f8410341:function(e,t){let r,n;try{r=e,n=t,console.error(A(e,t))}finally{p.__wbindgen_free(r,n,1)}},__wbg_fillRect_e1f0b9915220348b:function(e,t,r,n,o){e.fillRect(t,r,n,o)},__wbg_fillText_89d353a9ad9f4a1a:function(){return Ne(function(e,t,r,n,o){e.fillText(A(t,r),n,o)},arguments)},__wbg_fill_cb36fe21a8d46cd7:function(e){e.fill()},__wbg_getImageData_284584d5017b9f60:function(){return Ne(function(e,t,r,n,o){return e.getImageData(t,r,n,o)},arguments)},__wbg_get_635eea311fa1a291:function(){return Ne(function(e,t){return Reflect.get(e,t)},arguments)},__wbg_get_d7176cfb76d71114:function(e,t){return e[t>>>0]},__wbg_get_unchecked_e6325ad374eff861:function(e,t){return e[t>>>0]},__wbg_get_with_ref_key_fc601247060b7204:function(e,t){return e[t]},__wbg_instanceof_ArrayBuffer_12cdaa4161423e6b:function(e){let t;try{t=e instanceof ArrayBuffer}catch{t=!1}return t},__wbg_instanceof_Uint8Array_d7aeb0dcb3108fea:function(e){let t;try{t=e instanceof Uint8Array}catch{t=!1}return t},__wbg_isArray_bcf1376d0d732d08:function(e){return Array.isArray(e)},__wbg_isSafeInteger_1a35ba4d31e71d38:function(e){return Number.isSafeInteger(e)},__wbg_iterator_e4c5e8f68ada7b58:function(){return Symbol.iterator},__wbg_length_186163212ffe79c3:function(e){return e.length},__wbg_length_b03a0fabb109b1e9:function(e){return e.length},__wbg_lineTo_91262b25fb37c461:function(e,t,r){e.lineTo(t,r)},__wbg_measureText_d831259b682a3f7d:function(){return Ne(function(e,t,r){return e.measureText(A(t,r))},arguments)},__wbg_moveTo_b4cd3b0b7e1585a5:function(e,t,r){e.moveTo(t,r)},__wbg_new_13de428334042d26:function(e){return new Uint8Array(e)},__wbg_new_37eb45aaf5eeb820:function(){return new Array},__wbg_new_7075786089b89c5e:function(){return new Map},__wbg_new_787b9fb330d55d78:function(e,t){return new Error(A(e,t))},__wbg_new_bb74001155cb8ca8:function(){return new Error},__wbg_new_cd4348290afae586:function(){return new Object},__wbg_next_178c1651c11432b3:function(e){return e.next},__wbg_next_af5ac6a08bb0a717:function(){return Ne(function(e){return e.next()},arguments)},__wbg_prototypesetcall_13162965d1fe7aa3:function(e,t,r){Uint8Array.prototype.set.call($a(e,t),r)},__wbg_push_c9f4893fc209f768:function(e,t){return e.push(t)},__wbg_rect_ab5601e64afdbc33:function(e,t,r,n,o){e.rect(t,r,n,o)},__wbg_restore_f322d9dcee2d3472:function(e){e.restore()},__wbg_save_1375b4c2f3596b8b:function(e){e.save()},__wbg_scale_57e5c903fb153a90:function(){return Ne(function(e,t,r){e.scale(t,r)},arguments)},__wbg_setLineDash_01dfd4d9d06df1ea:function(){return Ne(function(e,t){e.setLineDash(t)},arguments)},__wbg_set_2793479888329cb6:function(){return Ne(function(e,t,r){return Reflect.set(e,t,r)},arguments)},__wbg_set_8282f7e0d2d01336:function(e,t,r){return e.set(t,r)},__wbg_set_d2d33b52458e984a:function(e,t,r){e[t>>>0]=r},__wbg_set_e4b9a833d288759a:function(e,t,r){e[t]=r},__wbg_set_fillStyle_95fde67582a9c695:function(e,t,r){e.fillStyle=A(t,r)},__wbg_set_font_aa0c0c514c73a5fa:function(e,t,r){e.font=A(t,r)},__wbg_set_globalAlpha_4bdefe001e9c79ce:function(e,t){e.globalAlpha=t},__wbg_set_height_ae0610d318c3428c:function(e,t){e.height=t>>>0},__wbg_set_lineCap_e73c68b48b40a360:function(e,t,r){e.lineCap=A(t,r)},__wbg_set_lineJoin_c9ff5021d8b8197a:function(e,t,r){e.lineJoin=A(t,r)},__wbg_set_lineWidth_12f039d09cd36dad:function(e,t){e.lineWidth=t},__wbg_set_strokeStyle_b90c8a6e0d37c80d:function(e,t,r){e.strokeStyle=A(t,r)},__wbg_set_textAlign_0a32c51401892c11:function(e,t,r){e.textAlign=A(t,r)},__wbg_set_textBaseline_ff2e3c5c84684b23:function(e,t,r){e.textBaseline=A(t,r)},__wbg_set_width_5f89a551b5472887:function(e,t){e.width=t>>>0},__wbg_stack_575c4e0918581b9c:function(e,t){let r=t.stack,n=B(r,p.__wbindgen_malloc,p.__wbindgen_realloc),o=E;ie().setInt32((e>>>0)+4,o,!0),ie().setInt32((e>>>0)+0,n,!0)},__wbg_stroke_19fa3f3ec093bc25:function(e){e.stroke()},__wbg_translate_73a88129c5d9f3b2:function(){return Ne(function(e,t,r){e.translate(t,r)},arguments)},__wbg_value_e0f328965e184931:function(e){return e.value},__wbg_width_28f5533f1b3b5abc:function(e){return e.width},__wbindgen_generic_0000000000000001:function(e){return e},__wbindgen_generic_0000000000000002:function(e,t){return A(e,t)},__wbindgen_generic_0000000000000003:function(e){return BigInt.asUintN(64,e)},__wbindgen_init_externref_table:function(){let e=p.__wbindgen_externrefs;e.set(0,void 0),e.set(1024,void 0),e.set(1025,null),e.set(1026,!0),e.set(1027,!1)}}}}var la=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_crossovercharts_free(i,1)),da=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_editor_free(i,1)),ca=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_figureexport_free(i,1)),pa=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_grader_free(i,1)),ha=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_headlessrun_free(i,1)),ua=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_parts_free(i,1)),ma=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_recorder_free(i,1)),fa=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_usergraph_free(i,1)),ga=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_viewer_free(i,1));function zs(i){let e=p.__externref_table_alloc();return p.__wbindgen_externrefs.set(e,i),e}function ke(i,e){if(!(i instanceof e))throw new Error(`expected instance of ${e.name}`)}function xa(i){switch(typeof i){case"number":case"boolean":case"undefined":return`${i}`;case"string":return JSON.stringify(i);case"bigint":return`${i}n`;case"symbol":return i.description!==void 0?`Symbol(${i.description})`:"Symbol";case"function":return typeof i.name=="string"&&i.name!==""?`Function(${i.name})`:"Function";case"object":{if(i===null)return"null";if(Array.isArray(i))return"["+Array.from(i,xa).join(", ")+"]";if(i instanceof Error)return`${i.name}: ${i.message}
${i.stack}`;let e=toString.call(i),t=/\[object ([^\]]+)\]/.exec(e)?.[1];if(t===void 0)return e;if(t==="Object")try{return"Object("+JSON.stringify(i)+")"}catch{return"Object"}return t}}}function Ni(i,e){i=i>>>0;let t=ie(),r=[];for(let n=i;n<i+4*e;n+=4)r.push(p.__wbindgen_externrefs.get(t.getUint32(n,!0)));return p.__externref_drop_slice(i,e),r}function wc(i,e){return i=i>>>0,_c().subarray(i/4,i/4+e)}function $a(i,e){return i=i>>>0,Rr().subarray(i/1,i/1+e)}var Yt=null;function ie(){return(Yt===null||Yt.buffer.detached===!0||Yt.buffer.detached===void 0&&Yt.buffer!==p.memory.buffer)&&(Yt=new DataView(p.memory.buffer)),Yt}function A(i,e){return i=i>>>0,vc(Rr().subarray(i,i+e))}var Li=null;function _c(){return(Li===null||Li.byteLength===0)&&(Li=new Uint32Array(p.memory.buffer)),Li}var Oi=null;function Rr(){return(Oi===null||Oi.byteLength===0)&&(Oi=new Uint8Array(p.memory.buffer)),Oi}function Ne(i,e){try{return i.apply(this,e)}catch(t){let r=zs(t);p.__wbindgen_exn_store(r)}}function I(i){return i==null}function Ii(i,e){let t=e(i.length*1,1)>>>0;return Rr().set(i,t/1),E=i.length,t}function Sa(i,e){let t=e(i.length*4,4)>>>0;for(let r=0;r<i.length;r++){let n=zs(i[r]);ie().setUint32(t+4*r,n,!0)}return E=i.length,t}function B(i,e,t){if(t===void 0){let c=Di.encode(i),d=e(c.length,1)>>>0;return Rr().subarray(d,d+c.length).set(c),E=c.length,d}let r=i.length,n=e(r,1)>>>0,o=Rr(),a=0;for(;a<r;a++){let c=i.charCodeAt(a);if(c>127)break;o[n+a]=c}if(a!==r){a!==0&&(i=i.slice(a)),n=t(n,r,r=a+i.length*3,1)>>>0;let c=Rr().subarray(n+a,n+r),d=Di.encodeInto(i,c);a+=d.written,n=t(n,r,a,1)>>>0}return E=a,n}function v(i){let e=p.__wbindgen_externrefs.get(i);return p.__externref_table_dealloc(i),e}var En=new TextDecoder("utf-8",{ignoreBOM:!0});En.decode();var yc=2146435072,Bs=0;function vc(i){return Bs+=i.length,Bs>=yc&&(En=new TextDecoder("utf-8",{ignoreBOM:!0}),En.decode(),Bs=i.length),En.decode(i)}var Di=new TextEncoder;"encodeInto"in Di||(Di.encodeInto=function(i,e){let t=Di.encode(i);return e.set(t),{read:i.length,written:t.length}});var E=0,xc,$c,p;function Sc(i,e){return $c=i,p=i.exports,xc=e,Yt=null,Li=null,Oi=null,p.__wbindgen_start(),p}async function kc(i,e){if(typeof Response=="function"&&i instanceof Response){if(!i.ok)throw new Error(`failed to fetch Wasm: ${i.status} ${i.statusText} fetching '${i.url}'`);if(typeof WebAssembly.instantiateStreaming=="function")try{return await WebAssembly.instantiateStreaming(i,e)}catch(n){if(t(i.type)&&i.headers.get("Content-Type")!=="application/wasm")console.warn("`WebAssembly.instantiateStreaming` failed because your server does not serve Wasm with `application/wasm` MIME type. Falling back to `WebAssembly.instantiate` which is slower. Original error:\n",n);else throw n}let r=await i.arrayBuffer();return await WebAssembly.instantiate(r,e)}else{let r=await WebAssembly.instantiate(i,e);return r instanceof WebAssembly.Instance?{instance:r,module:i}:r}function t(r){switch(r){case"basic":case"cors":case"default":return!0}return!1}}var Ci;async function ka(i){return p!==void 0?p:(Ci===void 0&&(Ci=Ac(i),Ci.catch(()=>{Ci=void 0})),Ci)}async function Ac(i){i!==void 0&&(Object.getPrototypeOf(i)===Object.prototype?{module_or_path:i}=i:console.warn("using deprecated parameters for the initialization function; pass a single object instead"));let e=bc();(typeof i=="string"||typeof Request=="function"&&i instanceof Request||typeof URL=="function"&&i instanceof URL)&&(i=fetch(i));let{instance:t,module:r}=await kc(await i,e);return Sc(t,r)}var Aa=30,Ta="The browser has run out of memory for the PRAM player. Close other tabs and reload this page, or choose a smaller graph. The command line takes larger ones.",Cn,Us,Ra=()=>globalThis.document?.getElementById("pram-mst-wasm")?.textContent;function Ln(){let i=Ra();return i?new URL(`data:application/wasm;base64,${i}`):new URL("pram-mst.wasm",import.meta.url)}function Cr(){return Ra()?new URL(import.meta.url):new URL("pram-mst.js",import.meta.url)}var Fi=class extends Error{};function et(){return Cn??(Cn=Rc().catch(i=>{throw Cn=void 0,new Fi(Ec(i))})),Cn}var On=()=>Us;async function Tc(){let i=Ln(),e=globalThis.process?.getBuiltinModule?.("node:fs");if(e&&i.protocol==="file:")return e.readFileSync(i);let t=await fetch(i);if(!t.ok)throw new Error(`status ${t.status}`);return t}async function Rc(){return await ka({module_or_path:await Tc()}),Us=ba(),Us}function Ec(i){let e=de(i);return/out of memory|allocate/i.test(e)?Ta:/content.security.policy|\bCSP\b/i.test(e)?"This site's security policy forbids WebAssembly, which the PRAM player needs. Its script-src has to allow 'wasm-unsafe-eval'.":typeof location>"u"?`pram-mst cannot load pram-mst.wasm (${e}). It needs Node 20.16 or 22.3 or later, and that file beside pram-mst.js.`:Ln().protocol==="file:"?"The PRAM player cannot load pram-mst.wasm, since this page was opened from disk. Open it through a web server.":`The PRAM player cannot load pram-mst.wasm (${e}). Check the connection, and that the file is whole and beside pram-mst.js on the server.`}function de(i){return i instanceof WebAssembly.RuntimeError?wa()?"The player has met a fault of its own; the console says where. Reload the page.":Ta:i instanceof Error?i.message:String(i)}function Ae(i){try{i.free()}catch{}}function Pc(){let{port1:i,port2:e}=new MessageChannel;return e.postMessage(null),new Promise(t=>{i.onmessage=t}).then(()=>i.close())}async function Mr(i,e,t){let r=performance.now()+Aa;for(;!e.aborted;){if(i())return!0;performance.now()>r&&(t(),await Pc(),r=performance.now()+Aa)}return!1}async function qs(i,e,t,r){if(!await Mr(()=>i.advance(),e,()=>t(i.progress()))||e.aborted)return void i.free();let o=r?i.finishFor(r):i.finish();return await Mr(()=>o.buildStory(),e,()=>t(1))&&!e.aborted?o:void o.free()}function Ks(i,e){for(;!i.advance(););let t=e?i.finishFor(e):i.finish();for(;!t.buildStory(););return t}function Xt(i,e,t={}){i.dispatchEvent(new CustomEvent(e,{bubbles:!0,detail:{step:i.step,...t}}))}function Ea(i,e){i.dispatchEvent(Object.assign(new CustomEvent("error",{detail:{message:e}}),{message:e}))}function Pa(i,e,{quiz:t,score:r}){t?.isRight!=null&&e.quiz?.isRight==null&&Xt(i,"answer",{kind:t.kind,right:t.isRight}),r&&r.made===r.moves&&r.made>(e.score?.made??0)&&Xt(i,"score",{right:r.right,moves:r.moves,seed:Number(i.getAttribute("seed"))})}function Ma(i,e){let t={...e?.attributes??Kt(i,De),...Kt(i,["detail","range","predict","breakpoints",...qt]),...e?.impliedExample&&e.impliedExample!==Mc(e)&&{example:e.impliedExample},...e&&{program:e.program,graph:e.link,src:null,weight:null,step:e.frame.step||null},...e?.viewer.bookmark()};return Object.fromEntries(Object.entries(t).flatMap(([r,n])=>n==null?[]:[[r,String(n)]]))}function Mc({about:i}){let e=On();return(e?[...e.algorithms,e.playground]:[]).find(({name:r})=>r===i.algorithm)?.exampleOfOldAddresses}var Lr=globalThis,Ca=i=>i,Dn=Lr.trustedTypes,La=Dn?Dn.createPolicy("lit-html",{createHTML:i=>i}):void 0,Xs="$lit$",lt=`lit$${Math.random().toFixed(9).slice(2)}$`,Js="?"+lt,Cc=`<${Js}>`,Qt=Lr.document===void 0?{createTreeWalker:()=>({})}:document,Hi=()=>Qt.createComment(""),Gi=i=>i===null||typeof i!="object"&&typeof i!="function",Zs=Array.isArray,Wa=i=>Zs(i)||typeof i?.[Symbol.iterator]=="function",Ys=`[ 	
\f\r]`,Wi=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Oa=/-->/g,Da=/>/g,Jt=RegExp(`>|${Ys}(?:([^\\s"'>=/]+)(${Ys}*=${Ys}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Na=/'/g,Ia=/"/g,Ha=/^(?:script|style|textarea|title)$/i,Qs=i=>(e,...t)=>({_$litType$:i,strings:e,values:t}),Ga=Qs(1),du=Qs(2),cu=Qs(3),z=Symbol.for("lit-noChange"),_=Symbol.for("lit-nothing"),Fa=new WeakMap,Zt=Qt.createTreeWalker(Qt,129);function Va(i,e){if(!Zs(i)||!i.hasOwnProperty("raw"))throw Error("invalid template strings array");return La!==void 0?La.createHTML(e):e}var ja=(i,e)=>{let t=i.length-1,r=[],n,o=e===2?"<svg>":e===3?"<math>":"",a=Wi;for(let c=0;c<t;c++){let d=i[c],m,f,b=-1,w=0;for(;w<d.length&&(a.lastIndex=w,f=a.exec(d),f!==null);)w=a.lastIndex,a===Wi?f[1]==="!--"?a=Oa:f[1]!==void 0?a=Da:f[2]!==void 0?(Ha.test(f[2])&&(n=RegExp("</"+f[2],"g")),a=Jt):f[3]!==void 0&&(a=Jt):a===Jt?f[0]===">"?(a=n??Wi,b=-1):f[1]===void 0?b=-2:(b=a.lastIndex-f[2].length,m=f[1],a=f[3]===void 0?Jt:f[3]==='"'?Ia:Na):a===Ia||a===Na?a=Jt:a===Oa||a===Da?a=Wi:(a=Jt,n=void 0);let y=a===Jt&&i[c+1].startsWith("/>")?" ":"";o+=a===Wi?d+Cc:b>=0?(r.push(m),d.slice(0,b)+Xs+d.slice(b)+lt+y):d+lt+(b===-2?c:y)}return[Va(i,o+(i[t]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),r]},Vi=class i{constructor({strings:e,_$litType$:t},r){let n;this.parts=[];let o=0,a=0,c=e.length-1,d=this.parts,[m,f]=ja(e,t);if(this.el=i.createElement(m,r),Zt.currentNode=this.el.content,t===2||t===3){let b=this.el.content.firstChild;b.replaceWith(...b.childNodes)}for(;(n=Zt.nextNode())!==null&&d.length<c;){if(n.nodeType===1){if(n.hasAttributes())for(let b of n.getAttributeNames())if(b.endsWith(Xs)){let w=f[a++],y=n.getAttribute(b).split(lt),$=/([.?@])?(.*)/.exec(w);d.push({type:1,index:o,name:$[2],strings:y,ctor:$[1]==="."?In:$[1]==="?"?Fn:$[1]==="@"?Wn:tr}),n.removeAttribute(b)}else b.startsWith(lt)&&(d.push({type:6,index:o}),n.removeAttribute(b));if(Ha.test(n.tagName)){let b=n.textContent.split(lt),w=b.length-1;if(w>0){n.textContent=Dn?Dn.emptyScript:"";for(let y=0;y<w;y++)n.append(b[y],Hi()),Zt.nextNode(),d.push({type:2,index:++o});n.append(b[w],Hi())}}}else if(n.nodeType===8)if(n.data===Js)d.push({type:2,index:o});else{let b=-1;for(;(b=n.data.indexOf(lt,b+1))!==-1;)d.push({type:7,index:o}),b+=lt.length-1}o++}}static createElement(e,t){let r=Qt.createElement("template");return r.innerHTML=e,r}};function er(i,e,t=i,r){if(e===z)return e;let n=r!==void 0?t._$Co?.[r]:t._$Cl,o=Gi(e)?void 0:e._$litDirective$;return n?.constructor!==o&&(n?._$AO?.(!1),o===void 0?n=void 0:(n=new o(i),n._$AT(i,t,r)),r!==void 0?(t._$Co??(t._$Co=[]))[r]=n:t._$Cl=n),n!==void 0&&(e=er(i,n._$AS(i,e.values),n,r)),e}var Nn=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:r}=this._$AD,n=(e?.creationScope??Qt).importNode(t,!0);Zt.currentNode=n;let o=Zt.nextNode(),a=0,c=0,d=r[0];for(;d!==void 0;){if(a===d.index){let m;d.type===2?m=new Or(o,o.nextSibling,this,e):d.type===1?m=new d.ctor(o,d.name,d.strings,this,e):d.type===6&&(m=new Hn(o,this,e)),this._$AV.push(m),d=r[++c]}a!==d?.index&&(o=Zt.nextNode(),a++)}return Zt.currentNode=Qt,n}p(e){let t=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(e,r,t),t+=r.strings.length-2):r._$AI(e[t])),t++}},Or=class i{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,r,n){this.type=2,this._$AH=_,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=r,this.options=n,this._$Cv=n?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=er(this,e,t),Gi(e)?e===_||e==null||e===""?(this._$AH!==_&&this._$AR(),this._$AH=_):e!==this._$AH&&e!==z&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):Wa(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==_&&Gi(this._$AH)?this._$AA.nextSibling.data=e:this.T(Qt.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:r}=e,n=typeof r=="number"?this._$AC(e):(r.el===void 0&&(r.el=Vi.createElement(Va(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===n)this._$AH.p(t);else{let o=new Nn(n,this),a=o.u(this.options);o.p(t),this.T(a),this._$AH=o}}_$AC(e){let t=Fa.get(e.strings);return t===void 0&&Fa.set(e.strings,t=new Vi(e)),t}k(e){Zs(this._$AH)||(this._$AH=[],this._$AR());let t=this._$AH,r,n=0;for(let o of e)n===t.length?t.push(r=new i(this.O(Hi()),this.O(Hi()),this,this.options)):r=t[n],r._$AI(o),n++;n<t.length&&(this._$AR(r&&r._$AB.nextSibling,n),t.length=n)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let r=Ca(e).nextSibling;Ca(e).remove(),e=r}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},tr=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,r,n,o){this.type=1,this._$AH=_,this._$AN=void 0,this.element=e,this.name=t,this._$AM=n,this.options=o,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=_}_$AI(e,t=this,r,n){let o=this.strings,a=!1;if(o===void 0)e=er(this,e,t,0),a=!Gi(e)||e!==this._$AH&&e!==z,a&&(this._$AH=e);else{let c=e,d,m;for(e=o[0],d=0;d<o.length-1;d++)m=er(this,c[r+d],t,d),m===z&&(m=this._$AH[d]),a||(a=!Gi(m)||m!==this._$AH[d]),m===_?e=_:e!==_&&(e+=(m??"")+o[d+1]),this._$AH[d]=m}a&&!n&&this.j(e)}j(e){e===_?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},In=class extends tr{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===_?void 0:e}},Fn=class extends tr{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==_)}},Wn=class extends tr{constructor(e,t,r,n,o){super(e,t,r,n,o),this.type=5}_$AI(e,t=this){if((e=er(this,e,t,0)??_)===z)return;let r=this._$AH,n=e===_&&r!==_||e.capture!==r.capture||e.once!==r.once||e.passive!==r.passive,o=e!==_&&(r===_||n);n&&this.element.removeEventListener(this.name,this,r),o&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},Hn=class{constructor(e,t,r){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(e){er(this,e)}},Ba={M:Xs,P:lt,A:Js,C:1,L:ja,R:Nn,D:Wa,V:er,I:Or,H:tr,N:Fn,U:Wn,B:In,F:Hn},Lc=Lr.litHtmlPolyfillSupport;Lc?.(Vi,Or),(Lr.litHtmlVersions??(Lr.litHtmlVersions=[])).push("3.3.3");var eo=(i,e,t)=>{let r=t?.renderBefore??e,n=r._$litPart$;if(n===void 0){let o=t?.renderBefore??null;r._$litPart$=n=new Or(e.insertBefore(Hi(),o),o,void 0,t??{})}return n._$AI(i),n};var ae={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},U=i=>(...e)=>({_$litDirective$:i,values:e}),G=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,r){this._$Ct=e,this._$AM=t,this._$Ci=r}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}};var Oc={},L=U(class extends G{constructor(){super(...arguments),this.ot=Oc}render(i,e){return e()}update(i,[e,t]){if(Array.isArray(e)){if(Array.isArray(this.ot)&&this.ot.length===e.length&&e.every((r,n)=>r===this.ot[n]))return z}else if(this.ot===e)return z;return this.ot=Array.isArray(e)?Array.from(e):e,this.render(e,t)}});var{I:Dc}=Ba,za=i=>i;var Gn=i=>i.strings===void 0,Ua=()=>document.createComment(""),Dr=(i,e,t)=>{let r=i._$AA.parentNode,n=e===void 0?i._$AB:e._$AA;if(t===void 0){let o=r.insertBefore(Ua(),n),a=r.insertBefore(Ua(),n);t=new Dc(o,a,i,i.options)}else{let o=t._$AB.nextSibling,a=t._$AM,c=a!==i;if(c){let d;t._$AQ?.(i),t._$AM=i,t._$AP!==void 0&&(d=i._$AU)!==a._$AU&&t._$AP(d)}if(o!==n||c){let d=t._$AA;for(;d!==o;){let m=za(d).nextSibling;za(r).insertBefore(d,n),d=m}}}return t},wt=(i,e,t=i)=>(i._$AI(e,t),i),Nc={},Nr=(i,e=Nc)=>i._$AH=e,qa=i=>i._$AH,Vn=i=>{i._$AR(),i._$AA.remove()};var ji=(i,e)=>{let t=i._$AN;if(t===void 0)return!1;for(let r of t)r._$AO?.(e,!1),ji(r,e);return!0},jn=i=>{let e,t;do{if((e=i._$AM)===void 0)break;t=e._$AN,t.delete(i),i=e}while(t?.size===0)},Ka=i=>{for(let e;e=i._$AM;i=e){let t=e._$AN;if(t===void 0)e._$AN=t=new Set;else if(t.has(i))break;t.add(i),Wc(e)}};function Ic(i){this._$AN!==void 0?(jn(this),this._$AM=i,Ka(this)):this._$AM=i}function Fc(i,e=!1,t=0){let r=this._$AH,n=this._$AN;if(n!==void 0&&n.size!==0)if(e)if(Array.isArray(r))for(let o=t;o<r.length;o++)ji(r[o],!1),jn(r[o]);else r!=null&&(ji(r,!1),jn(r));else ji(this,i)}var Wc=i=>{i.type==ae.CHILD&&(i._$AP??(i._$AP=Fc),i._$AQ??(i._$AQ=Ic))},Bn=class extends G{constructor(){super(...arguments),this._$AN=void 0}_$AT(e,t,r){super._$AT(e,t,r),Ka(this),this.isConnected=e._$AU}_$AO(e,t=!0){e!==this.isConnected&&(this.isConnected=e,e?this.reconnected?.():this.disconnected?.()),t&&(ji(this,e),jn(this))}setValue(e){if(Gn(this._$Ct))this._$Ct._$AI(e,this);else{let t=[...this._$Ct._$AH];t[this._$Ci]=e,this._$Ct._$AI(t,this,0)}}disconnected(){}reconnected(){}};var C=()=>new ro,ro=class{},to=new WeakMap,T=U(class extends Bn{render(i){return _}update(i,[e]){let t=e!==this.G;return t&&this.rt(void 0),(t||this.lt!==this.ct)&&(this.G=e,this.ht=i.options?.host,this.rt(this.ct=i.element)),_}rt(i){if(this.G!==void 0)if(this.isConnected||(i=void 0),typeof this.G=="function"){let e=this.ht??globalThis,t=to.get(e);t===void 0&&(t=new WeakMap,to.set(e,t)),t.get(this.G)!==void 0&&this.G.call(this.ht,void 0),t.set(this.G,i),i!==void 0&&this.G.call(this.ht,i)}else this.G.value=i}get lt(){return typeof this.G=="function"?to.get(this.ht??globalThis)?.get(this.G):this.G?.value}disconnected(){this.lt===this.ct&&this.rt(void 0)}reconnected(){this.rt(this.ct)}});var Ya=["menu","narration","stage","pseudocode","code","memory","timeline","controls","transport"],Bi=({panels:i})=>i.has("menu")||i.has("controls"),Ir=({frame:i,panels:e,isEditing:t})=>e.has("code")&&!t&&i?.stepCode||void 0;var rr=["story","steps","cycles"];var zi,io=class extends G{constructor(){super(...arguments);u(this,zi)}render(t){return t===s(this,zi)?z:(h(this,zi,t),document.createTextNode(t))}};zi=new WeakMap;var Hc=U(io);function Xa(i){return Array.isArray(i)?i.map(Xa):typeof i=="string"||typeof i=="number"?Hc(String(i)):i}var no=class extends G{render(e){return[Xa(e)]}update(e,[t]){return e.type===ae.CHILD?this.render(t):t}},Gc=U(no);function g(i,...e){return Ga(i,...e.map(t=>Gc(t)))}var so=class extends G{render(e,t){return _}update({element:e},[t,r]){let{style:n}=e;return n.getPropertyValue(t)!==String(r)&&n.setProperty(t,String(r)),_}},ce=U(so),oo=class extends G{render(e){return _}update({parentNode:e},[t]){if(e.nodeName!=="SELECT")throw new Error("selectValue must be in the template of its <select>");let r=e;return t===void 0?r.selectedIndex=-1:(r.value!==t||r.selectedIndex<0)&&(r.value=t),_}},ge=U(oo);var Vc={start:"M4 3v10M13 3 6.5 8l6.5 5z",play:"m4.5 3 7 5-7 5z",pause:"M5 3v10M11 3v10",replay:"M3 8a5 5 0 1 0 1.6-3.7L2.5 6.2M2.5 2.5v3.7h3.7",still:"M3 3v10M6.5 3l6.5 5-6.5 5z",back:"m10 3-5 5 5 5",forward:"m6 3 5 5-5 5",down:"M8 2.5v10M4 9l4 4 4-4",up:"M8 13.5v-10M4 7l4-4 4 4",plus:"M8 3v10M3 8h10",minus:"M3 8h10",fit:"M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",close:"m4 4 8 8M12 4l-8 8",moon:"M13.5 9.5A6 6 0 1 1 6.5 2.5a5 5 0 0 0 7 7z"};function D(i,e){return g`
    <svg class=${e??_} viewBox="0 0 16 16" aria-hidden="true"><path d=${Vc[i]} /></svg>`}function X(i){return i.map(({value:e,label:t,title:r})=>g`<option value=${e} title=${r??_}>${t}</option>`)}function N(i){return({currentTarget:e})=>i(e.value)}function zn(i){return({currentTarget:e})=>i(e.checked)}function Fr(i,e,t){return i.map((r,n)=>g`
      <button type="button" aria-pressed=${n===e}
        @click=${()=>t(n)}>${r}</button>`)}function tt(){return g`
    <form method="dialog">
      <button type="submit" class="close" aria-label="Close">${D("close")}</button>
    </form>`}var Wr=i=>i.toLocaleString("en");var jc={story:"Story",steps:"Machine steps",cycles:"Cycles"},Bc={.25:"\xBC",.5:"\xBD"},ao=({panels:i})=>i.has("controls")||i.has("transport");function Ja(i,e,t){return g`
    <div id="controls" ?hidden=${!ao(i)}>${zc(i,t)}${qc(i,e,t)}</div>`}function zc({frame:i,panels:e,isPlaying:t},{go:r,togglePlay:n}){let{atStart:o=_,atEnd:a=_}=i??{};return g`
    <div id="transport" class="row ${i?.score?"scored":""}">
      <button type="button" id="start" aria-label="To the start" title="To the start (Home)" aria-disabled=${o}
        @click=${()=>r("start")}>${D("start")}</button>
      <button type="button" id="previous" aria-disabled=${o}
        @click=${()=>r("back")}>${D("back")}Back</button>
      <button type="button" id="play" ?hidden=${!e.has("controls")} @click=${n}>
        ${t?D("pause"):D("play","filled")}
        <span id="play-label">${t?"Pause":"Play"}</span>
      </button>
      <button type="button" id="next" class="primary" aria-disabled=${a}
        @click=${()=>r("forward")}>Next${D("forward")}</button>
      <span id="press">${i&&Uc(i)}</span>
    </div>`}function Uc({explanation:i,score:e}){if(!i)return e?`${e.made} of ${e.moves} moves made, ${e.right} right`:"";let[t,r]=i;return t===0?`${r} ${r===1?"scene":"scenes"}`:`${t} of ${r}`}function lo(i,e){return g`
    <button type="button" id="into" title="Open what was just told, in more detail (↓)"
      aria-disabled=${i?.detail==="cycles"} @click=${()=>e("into")}>How?${D("down")}</button>
    <button type="button" id="out" title="Back to the step or the idea that this is part of (↑)"
      @click=${()=>e("out")}>Out${D("up")}</button>`}function qc({frame:i,panels:e},{speed:t,offeredSpeeds:r},{host:n,go:o}){let a=rr.map(f=>jc[f]),c=f=>o({detail:rr[f]??"story"}),d=r.map(f=>({value:String(f),label:`${Bc[f]??f}\xD7 speed`})),m=f=>f==="1"?n.removeAttribute("speed"):n.setAttribute("speed",f);return g`
    <div id="depth" class="row" ?hidden=${!e.has("controls")}>
      ${lo(i,o)}
      <div id="details">${i&&Fr(a,rr.indexOf(i.detail),c)}</div>
      <select id="speed" aria-label="Speed" @change=${N(m)}>
        ${X(d)}${ge(String(t))}
      </select>
    </div>`}function Ui(i,e={},...t){let r=Object.assign(document.createElement(i),e);return r.append(...t),r}function Un(i,e=globalThis){let t=new e.CSSStyleSheet;return t.replaceSync(i),t}function qn(i,e){let t=URL.createObjectURL(new Blob(e,{type:"application/octet-stream"}));Ui("a",{href:t,download:i}).click(),setTimeout(()=>URL.revokeObjectURL(t),6e4)}function _t(i){let[e,t]=[2166136261,19088743];for(let r=0;r<i.length;r++)e=Math.imul(e^i.charCodeAt(r),16777619),t=Math.imul(t^i.charCodeAt(i.length-1-r),16777619);return[e>>>0,t>>>0,i.length].map(r=>r.toString(36)).join("-")}var yt="pram-mst:";function vt(i){try{return localStorage.getItem(yt+i)}catch{return null}}function Fe(i,e){try{return e===null?localStorage.removeItem(yt+i):localStorage.setItem(yt+i,e),!0}catch{return!1}}function Hr(){try{return Object.keys(localStorage).filter(e=>e.startsWith(yt)).map(e=>e.slice(yt.length))}catch{return[]}}function Za(i,e,t){if(Fe(e,t))return i!==void 0&&Fe(i,null),!0;let r=i===void 0?null:vt(i);if(i===void 0||r===null)return!1;let n=e.length+t.length-i.length-r.length;return Fe(i,r+" ".repeat(Math.max(n,0)))?(Fe(i,null),Fe(e,t)?!0:(Fe(i,r),!1)):!1}function Qa(i,e,t){addEventListener("storage",({key:r})=>(r===null||r.startsWith(yt+i))&&e(),{signal:t}),addEventListener("pageshow",({persisted:r})=>r&&e(),{signal:t})}function el(i){try{return sessionStorage.getItem(yt+i)}catch{return null}}function tl(i,e){try{sessionStorage.setItem(yt+i,e)}catch{}}function Kn(i){try{return JSON.parse(vt(i)??"")??void 0}catch{return}}var co=()=>Array.from(crypto.getRandomValues(new Uint32Array(2)),i=>i.toString(36)).join(""),Yn=({revision:i})=>Number.parseInt(i,10),Xn=(i,e)=>JSON.stringify(i)===JSON.stringify(e),We,xt,$t,He,Vr,R,dt,Jn,Zn,rl,Gr,Qn,jr=class{constructor(e,t=()=>!0){u(this,R);u(this,We);u(this,xt);u(this,$t);u(this,He,new Map);u(this,Vr,new Map);h(this,We,e),h(this,xt,`records/${e.name}/`),h(this,$t,t)}all(){return l(this,R,Zn).call(this)}get(e){return this.all().find(t=>t.id===e)}latest({id:e,revision:t}){return l(this,R,Jn).call(this,t)??this.get(e)}add(e){return l(this,R,Qn).call(this,{id:co(),revision:`1-${co()}`,added:Date.now(),value:e})}save(e,t){if(Xn(t,e.value))return{record:e};let r=l(this,R,Jn).call(this,e.revision);if(r){let o=s(this,He).delete(l(this,R,dt).call(this,r))?r.replaces:l(this,R,dt).call(this,r);return r.copyOf!==e.id?{record:l(this,R,Gr).call(this,r,t,o)}:{record:l(this,R,Gr).call(this,r,s(this,We).asCopy(t),o),conflict:"changed"}}let n=this.get(e.id);return n?Xn(t,n.value)?{record:n}:Xn(e.value,n.value)?this.save(n,t):{record:this.add(s(this,We).asCopy(t)),conflict:"changed"}:{record:l(this,R,Gr).call(this,e,t),conflict:"deleted"}}remove({revision:e}){let t=l(this,R,Jn).call(this,e);if(!t)return!1;for(let n of l(this,R,Zn).call(this).filter(({copyOf:o})=>o===t.id))l(this,R,Gr).call(this,n,n.value,l(this,R,dt).call(this,n));let r=s(this,He).delete(l(this,R,dt).call(this,t))?t.replaces:l(this,R,dt).call(this,t);return r!==void 0&&Fe(r,null),!0}restore(e){let t=this.get(e.id);return t?Xn(t.value,e.value)?t:this.add(s(this,We).asCopy(e.value)):l(this,R,Gr).call(this,e,e.value)}migrate(e,t,r,n){if([...s(this,He).values()].some(({replaces:c})=>c===e))return;let o=`0-${_t(JSON.stringify([t,r]))}`,a=l(this,R,Qn).call(this,{id:t,revision:o,added:n,value:r,replaces:e});a.isRefused&&s(this,He).set(l(this,R,dt).call(this,a),{...a,isRefused:!1})}follow(e,t){Qa(s(this,xt),()=>s(this,$t).call(this)&&e(),t)}};We=new WeakMap,xt=new WeakMap,$t=new WeakMap,He=new WeakMap,Vr=new WeakMap,R=new WeakSet,dt=function({revision:e}){return s(this,xt)+e},Jn=function(e){return l(this,R,Zn).call(this).find(t=>t.revision===e)},Zn=function(){for(let[a,c]of s(this,He))Yn(c)===0&&vt(c.replaces??"")===null&&s(this,He).delete(a);let e=s(this,$t).call(this)?Hr().filter(a=>a.startsWith(s(this,xt))):[];h(this,Vr,new Map(e.map(a=>[a,s(this,Vr).get(a)??l(this,R,rl).call(this,a)])));let t=[...new Map([...s(this,Vr),...s(this,He)]).values()].flatMap(a=>a??[]),r=new Set(t.map(({replaces:a})=>a)),n=new Set;return t.filter(a=>!r.has(l(this,R,dt).call(this,a))).sort((a,c)=>Yn(c)-Yn(a)||(a.revision<c.revision?-1:1)).map(a=>{let{id:c,revision:d,value:m}=a;return n.has(c)?{...a,id:d,copyOf:c,value:s(this,We).asCopy(m)}:(n.add(c),a)}).sort((a,c)=>a.added-c.added||(a.id<c.id?-1:1))},rl=function(e){try{let{version:t,id:r,added:n,value:o,replaces:a}=JSON.parse(vt(e)??"");return t!==s(this,We).version||typeof r!="string"||!s(this,We).isValid(o)?void 0:{id:r,revision:e.slice(s(this,xt).length),added:Number(n),value:o,replaces:a,isRefused:!1}}catch{return}},Gr=function(e,t,r){return l(this,R,Qn).call(this,{id:e.id,revision:`${Yn(e)+1}-${co()}`,added:e.added,value:t,replaces:r})},Qn=function(e){let{id:t,added:r,value:n,replaces:o}=e,a=l(this,R,dt).call(this,e),c=JSON.stringify({version:s(this,We).version,id:t,added:r,replaces:o,value:n}),d=s(this,$t).call(this)&&Za(o,a,c),m={...e,isRefused:s(this,$t).call(this)&&!d};return d||s(this,He).set(a,m),m};var Kc={name:"draft",version:2,isValid:({place:i,text:e})=>typeof i=="string"&&typeof e=="string",asCopy:i=>i},il="drafts/",nl="drafts",Ur="under \u201CYour graph\u2026\u201D, in \u201CUnfinished texts\u201D",Yc="This text cannot be kept in the browser, whose storage is full or blocked. Copy it before you leave.",Xc=`This text was also changed in another tab. Both versions are ${Ur}.`,Br,ir,ts,sl,es=class{constructor(e){u(this,ts);oe(this,"records");u(this,Br);u(this,ir,new Set(el(nl)?.split(" ")));this.records=new jr(Kc,e),h(this,Br,e)}all(){return s(this,Br).call(this)&&l(this,ts,sl).call(this),this.records.all()}at(e){let t=this.all().filter(({value:r})=>r.place===e);return t.reverse(),t.find(r=>this.isOwn(r))??t.find(({value:r})=>!r.isSetAside)}isOwn({id:e}){return s(this,ir).has(e)}setOwn({id:e},t){t?s(this,ir).add(e):s(this,ir).delete(e),s(this,Br).call(this)&&tl(nl,[...s(this,ir)].join(" "))}};Br=new WeakMap,ir=new WeakMap,ts=new WeakSet,sl=function(){for(let e of Hr().filter(t=>t.startsWith(il))){let{version:t,text:r}=Kn(e)??{},n=e.slice(il.length);t===1&&typeof r=="string"&&this.records.migrate(e,encodeURI(n),{place:n,text:r},0)}};var Ge,St,Q,nr,kt,po,ho,zr=class{constructor(e,t){u(this,kt);u(this,Ge);u(this,St);u(this,Q);u(this,nr,!1);h(this,Ge,e),h(this,St,t)}holds({id:e,value:t}){return e===s(this,Q)?.id&&t.text===s(this,Q).value.text}get warning(){return s(this,Q)?.isRefused?Yc:s(this,Q)&&s(this,nr)?Xc:""}resume(e=s(this,Ge).at(s(this,St))){return h(this,Q,e),h(this,nr,!1),e?.value.text}keep(e){let t=s(this,Ge),r={place:s(this,St),text:e};if(s(this,Q)&&!t.isOwn(s(this,Q))&&this.setAside(),e.trim()===""){this.finish();return}let n=l(this,kt,po).call(this),{record:o,conflict:a}=n?t.records.save(n,r):{record:t.records.add(r)};a==="changed"&&h(this,nr,!0),h(this,Q,o),t.setOwn(o,!0)}moveTo(e){e!==s(this,St)&&(h(this,St,e),s(this,Q)&&this.keep(s(this,Q).value.text))}finish(){let e=l(this,kt,ho).call(this);e&&s(this,Ge).records.remove(e)}setAside(){let e=s(this,Q)!==void 0&&s(this,Ge).isOwn(s(this,Q)),t=l(this,kt,ho).call(this);if(!t)return!1;let{records:r}=s(this,Ge),n=e||r.latest(t)?.revision===t.revision;return n&&r.save(t,{...t.value,isSetAside:!0}),n}};Ge=new WeakMap,St=new WeakMap,Q=new WeakMap,nr=new WeakMap,kt=new WeakSet,po=function(){let e=s(this,Q),t=e&&s(this,Ge).records.latest(e);return t?.value.text===e?.value.text?t:e},ho=function(){let e=l(this,kt,po).call(this);return e&&s(this,Ge).setOwn(e,!1),h(this,Q,void 0),h(this,nr,!1),e};var sr,qi,J=class{constructor(e,t){u(this,sr);u(this,qi);h(this,sr,e),h(this,qi,t)}get state(){return s(this,sr)}setState(e){h(this,sr,{...s(this,sr),...e}),s(this,qi).call(this)}};sr=new WeakMap,qi=new WeakMap;var ct="Your graph",Jc={name:"graph",version:2,isValid:({name:i,link:e})=>typeof i=="string"&&typeof e=="string",asCopy:({name:i,link:e})=>({name:`${i} (other version)`,link:e})},ol="graphs/",uo="graph",al="single",ll="migrated",ee,Yi,Ve,be,Te,mo,Ki,dl,rs=class{constructor(e,t={onChange(){},warn(){}}){u(this,Te);u(this,ee);u(this,Yi);u(this,Ve);u(this,be);h(this,ee,new jr(Jc,e)),h(this,Yi,e),h(this,Ve,t)}all(){return s(this,Yi).call(this)&&l(this,Te,dl).call(this),s(this,ee).all()}kept(e){let t=this.all(),r=e?[e]:[al,vt(ll)];return t.find(({value:n})=>r.includes(_t(n.link)))??t.find(({id:n})=>r.includes(n))}holding(e){let t=this.all().filter(({value:r})=>r.link===e);return t.find(({id:r})=>r===s(this,be)?.id)??t[0]}opened(e){return s(this,be)?.value.link===e?s(this,be):void 0}open(e){h(this,be,e)}bring(e,t){this.holding(e)?h(this,be,void 0):this.add(e,t)}add(e,t){let r=new Set(this.all().map(({value:o})=>o.name)),n=t;for(let o=2;r.has(n);o++)n=`${t} ${o}`;return h(this,be,s(this,ee).add({name:n,link:e})),l(this,Te,Ki).call(this,s(this,be))}edit(e,t){let r=s(this,ee).latest(e),n=r?.id===e.id&&r.value.link===e.value.link?r:e,o=r?.id===e.id?r:e,{record:a,conflict:c}=s(this,ee).save(n,{name:o.value.name,link:t});return c==="changed"&&l(this,Te,mo).call(this,o,a),c==="deleted"&&s(this,Ve).warn("conflict",`\u201C${a.value.name}\u201D had been deleted. Your change put it back in the list.`),h(this,be,a),l(this,Te,Ki).call(this,a)}rename(e,t){let r=s(this,ee).latest(e);return r&&l(this,Te,Ki).call(this,s(this,ee).save(r,{name:t,link:r.value.link}).record),r!==void 0}remove(e){let t=s(this,ee).remove(e);return t&&s(this,Ve).warn(e.id),s(this,Ve).onChange(),t}restore(e){l(this,Te,Ki).call(this,s(this,ee).restore(e))}follow(e){s(this,ee).follow(()=>{let t=s(this,be),r=t&&s(this,ee).latest(t);t&&r&&r.id!==t.id&&(h(this,be,r),l(this,Te,mo).call(this,t,r)),s(this,Ve).onChange()},e)}};ee=new WeakMap,Yi=new WeakMap,Ve=new WeakMap,be=new WeakMap,Te=new WeakSet,mo=function(e,t){let r=`\u201C${e.value.name}\u201D was also changed in another tab, so both versions are in the list.`;s(this,Ve).warn("conflict",`${r} The one from this tab is \u201C${t.value.name}\u201D.`)},Ki=function(e){let t=`\u201C${e.value.name}\u201D cannot be kept in the browser, whose storage is full or blocked.`;return s(this,Ve).warn(e.id,e.isRefused?`${t} To keep it as a file, use Edit and then Save as\u2026`:void 0),s(this,Ve).onChange(),e},dl=function(){for(let r of Hr().filter(n=>n.startsWith(ol))){let{version:n,name:o,link:a,added:c}=Kn(r)??{};n!==1||typeof o!="string"||typeof a!="string"||s(this,ee).migrate(r,r.slice(ol.length),{name:o,link:a},Number(c)||0)}let e=vt(uo)?.trim();if(!e)return;let t=_t(e);s(this,ee).get(t)?.value.link===e&&Fe(ll,t)?Fe(uo,null):s(this,ee).migrate(uo,al,{name:ct,link:e},0)};var qr,we,Kr,Xi,Yr,Xr,is=class{constructor(e,{link:t,attributes:r,impliedExample:n}){u(this,qr);u(this,we);u(this,Kr,!1);u(this,Xi,[]);u(this,Yr,[]);u(this,Xr);h(this,qr,e),h(this,we,e.opened(t));let o=s(this,we)??e.holding(t);h(this,Xr,o?.id??(t?_t(t):`example ${r.example||n}`))}get place(){return s(this,Xr)}store(e,t,r){r!=="undo"&&r!=="redo"&&h(this,Yr,[]),t&&!s(this,Kr)?((r==="undo"?s(this,Yr):s(this,Xi)).push(s(this,we)),h(this,we,void 0)):!t&&s(this,Kr)&&(r==="undo"&&h(this,we,s(this,Xi).pop()),r==="redo"&&h(this,we,s(this,Yr).pop())),h(this,Kr,t),t||h(this,we,s(this,we)?s(this,qr).edit(s(this,we),e):s(this,qr).add(e,ct)),h(this,Xr,s(this,we)?.id??_t(e))}};qr=new WeakMap,we=new WeakMap,Kr=new WeakMap,Xi=new WeakMap,Yr=new WeakMap,Xr=new WeakMap;var q=U(class extends G{constructor(i){if(super(i),i.type!==ae.PROPERTY&&i.type!==ae.ATTRIBUTE&&i.type!==ae.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!Gn(i))throw Error("`live` bindings can only contain a single expression")}render(i){return i}update(i,[e]){if(e===z||e===_)return e;let t=i.element,r=i.name;if(i.type===ae.PROPERTY){if(e===t[r])return z}else if(i.type===ae.BOOLEAN_ATTRIBUTE){if(!!e===t.hasAttribute(r))return z}else if(i.type===ae.ATTRIBUTE&&t.getAttribute(r)===e+"")return z;return Nr(i),e}});function cl(i,e,t){let{edit:r}=t,n=i.fieldName!==void 0,o=({currentTarget:m})=>{m.getRootNode().activeElement!==m&&t.leaveField()},a=i.textError!==void 0,c=[i.remark,...a?[i.textError,i.draftWarning]:i.warnings],d=({currentTarget:m})=>{let f=m;t.save(f.value),f.selectedIndex=0};return g`
    <section id="editor-panel" class="card" aria-label="Editor" ?hidden=${!i.isOpen}>
      <div class="row">
        <button type="button" id="addVertex" title="N" @click=${()=>r("addVertex")}>Add vertex</button>
        <button type="button" id="undo"
          title="Ctrl+Z" ?disabled=${!i.canUndo} @click=${()=>r("undo")}>Undo</button>
        <button type="button" id="redo"
          title="Ctrl+Y" ?disabled=${!i.canRedo} @click=${()=>r("redo")}>Redo</button>
        <button type="button" id="clear" @click=${()=>r("clear")}>Clear</button>
        <span class="spacer"></span>
        <button type="button" id="editor-done" class="primary" @click=${t.close}>Done</button>
      </div>
      <div class="row">
        <label>
          <span id="label-name">${i.fieldName??"Name"}</span>
          <input id="label" autocomplete="off" ?disabled=${!n} ${T(e)}
            .value=${q(i.typedValue??i.fieldValue)}
            @input=${N(t.typeField)} @keydown=${t.pressInField} @blur=${o} />
        </label>
        <button type="button" id="delete" ?disabled=${!n} @click=${()=>r("delete")}>Delete</button>
        <span class="spacer"></span>
        <select id="save" aria-label="Save the graph" @change=${d}>
          <option disabled selected>Save as…</option>
          <option value="edges">Edge list</option>
          <option value="dot">DOT</option>
          <option value="json">JSON</option>
        </select>
      </div>
      <textarea id="editor-text" aria-label="The graph as text" spellcheck="false" .value=${q(i.text)}
        @input=${N(t.typeText)}></textarea>
      <p id="editor-error" role="alert">${c.filter(Boolean).join(`
`)}</p>
      <p id="editor-draft" ?hidden=${!a}>
        Once corrected, these lines replace the graph in the picture.
        <button type="button" class="link" @click=${t.setTextAside}>Set them aside</button>
      </p>
    </section>`}var Zc={n:"addVertex",l:"addLoop",Delete:"delete",Backspace:"delete",Escape:"deselect",ArrowLeft:{nudge:[-1,0]},ArrowRight:{nudge:[1,0]},ArrowUp:{nudge:[0,-1]},ArrowDown:{nudge:[0,1]}},Qc={edges:"graph.txt",dot:"graph.dot",json:"graph.json"},ep=400,pl={isOpen:!1,hint:"",fieldValue:"",text:"",warnings:[],canUndo:!1,canRedo:!1},Jr,At,or,pe,Tt,ar,ls,k,fo,ns,ss,go,hl,Ji,ul,bo,os,wo,as=class extends J{constructor(t,r){super(pl,t.update);u(this,k);u(this,Jr);u(this,At);u(this,or,C());u(this,pe);u(this,Tt);u(this,ar,!1);u(this,ls,{edit:t=>l(this,k,fo).call(this,t),typeField:t=>this.setState({typedValue:t,remark:void 0}),pressInField:t=>l(this,k,hl).call(this,t),leaveField:()=>l(this,k,Ji).call(this),typeText:t=>l(this,k,ul).call(this,t),setTextAside:()=>l(this,k,wo).call(this),save:t=>{l(this,k,ss).call(this),s(this,pe)&&qn(Qc[t],[s(this,pe).editor.save(t)])},close:()=>this.close()});h(this,Jr,t),h(this,At,r);let n=o=>{let[a]=o.composedPath();h(this,ar,!1),a!==s(this,or).value&&l(this,k,Ji).call(this),a instanceof HTMLCanvasElement&&l(this,k,bo).call(this)};t.host.addEventListener("pointerdown",n,{capture:!0})}get isOpen(){return this.state.isOpen}get hint(){return this.state.hint}open(){let{runs:t,canvases:r,notice:n,graphStore:o,draftStore:a}=s(this,At),c=t.run();if(!c)return;let d=new is(o,c),m=new zr(a,d.place);r.editor=new Er(c.viewer),h(this,pe,{editor:r.editor,entry:d,draft:m,revision:0}),n.warn("editor"),this.setState({isOpen:!0}),this.sync();let f=m.resume();f!==void 0&&(this.setState({text:f}),l(this,k,os).call(this)),s(this,Jr).focus()}close(){let t=s(this,pe);if(!t)return;let{runs:r,canvases:n,notice:o}=s(this,At);l(this,k,ss).call(this);let{textError:a,remark:c}=this.state,d=t.draft.warning||`They are kept ${Ur}.`,m=`The lines that you typed are not in the graph, because of an error (${a}). ${d}`;o.warn("editor",[c,a&&m].filter(Boolean).join(`
`)),h(this,pe,void 0),n.editor=void 0,t.editor.free(),this.setState({...pl,textError:void 0,draftWarning:void 0,remark:void 0}),n.repaint(),r.refresh()}handleKey({key:t,ctrlKey:r,metaKey:n,shiftKey:o}){let c=r||n?{z:o?"redo":"undo",y:"redo"}[t.toLowerCase()]:Zc[t];return t==="F2"?l(this,k,go).call(this,!1):c&&l(this,k,fo).call(this,c),t==="F2"||c!==void 0}sync(t){let r=s(this,pe);if(!r)return;let{revision:n,text:o,tree:a,hint:c,field:d,warnings:m,canUndo:f,canRedo:b}=r.editor.state(),[w,y=""]=d??[],$=n!==r.revision,F=typeof t=="object"&&"label"in t,An=typeof t=="object"&&"text"in t||this.state.textError!==void 0;if(r.revision=n,this.setState({hint:c,fieldName:w,fieldValue:y,warnings:m,canUndo:f,canRedo:b,...!An&&{text:o}}),$&&!F&&w==="Weight"&&l(this,k,go).call(this,!0),$){let sa=r.editor.link();r.entry.store(sa,o==="",t),r.draft.moveTo(r.entry.place),s(this,At).runs.runGraph(sa,m,a).catch(()=>{})}s(this,At).canvases.repaint()}template(){return L([this.state],()=>cl(this.state,s(this,or),s(this,ls)))}};Jr=new WeakMap,At=new WeakMap,or=new WeakMap,pe=new WeakMap,Tt=new WeakMap,ar=new WeakMap,ls=new WeakMap,k=new WeakSet,fo=function(t){l(this,k,ss).call(this),this.setState({remark:void 0}),t==="clear"&&this.state.textError!==void 0&&l(this,k,wo).call(this);let r=l(this,k,ns).call(this,t);r===void 0?this.sync(t):this.setState({remark:r})},ns=function(t){try{s(this,pe)?.editor.edit(t);return}catch(r){return de(r)}},ss=function(){l(this,k,Ji).call(this),l(this,k,bo).call(this)},go=function(t){s(this,or).value?.focus(),s(this,or).value?.select(),h(this,ar,t)},hl=function(t){let{key:r,ctrlKey:n,metaKey:o,isComposing:a}=t;if(a)return;let c=(n||o)&&/^[zy]$/i.test(r),d=this.state.typedValue===void 0&&(c||r==="Delete"&&s(this,ar));h(this,ar,!1),!(r!=="Enter"&&r!=="Escape"&&!d)&&(t.preventDefault(),r==="Escape"&&this.setState({typedValue:void 0}),l(this,k,Ji).call(this),s(this,Jr).focus(),d&&this.handleKey(t))},Ji=function(){let{typedValue:t,fieldName:r="",fieldValue:n}=this.state;if(t===void 0)return;let o=l(this,k,ns).call(this,{label:t}),a=o&&`The ${r.toLowerCase()} stays \u201C${n}\u201D: ${o}.`;this.setState({typedValue:void 0,remark:a}),this.sync({label:t})},ul=function(t){let r=s(this,pe)?.draft;r?.keep(t),this.setState({text:t,draftWarning:r?.warning,remark:void 0}),clearTimeout(s(this,Tt)),h(this,Tt,setTimeout(()=>l(this,k,os).call(this),ep))},bo=function(){s(this,Tt)!==void 0&&l(this,k,os).call(this)},os=function(){clearTimeout(s(this,Tt)),h(this,Tt,void 0);let t={text:this.state.text},r=l(this,k,ns).call(this,t);r===void 0&&s(this,pe)?.draft.finish(),this.setState({textError:r,draftWarning:s(this,pe)?.draft.warning}),r===void 0&&this.sync(t)},wo=function(){s(this,pe)?.draft?.setAside();let r=`The lines that you typed are now ${Ur}.`;this.setState({textError:void 0,draftWarning:void 0,remark:r}),this.sync()};var ml=i=>i.querySelector('script[type="text/plain"]')?.textContent,fl=i=>i.querySelector('script[type="text/x-pram"]')?.textContent,_o=i=>i.hasAttribute("program")||fl(i)!==void 0;function yo(i){let e=fl(i)?.replace(/^\s*\n/,"").trimEnd();return i.getAttribute("program")??(e===void 0?null:_a(e))}function Rt(i){return i.hasAttribute("graph")||i.hasAttribute("src")||ml(i)!==void 0}function Zi(i,e){let t=i.getAttribute("example");if(t||t===null&&(Rt(i)||i.hasAttribute("exercise")))return;let r=_o(i)?e.playground:e.algorithms.find(({name:o})=>o===(i.getAttribute("algorithm")??"boruvka"));return Rn.some(o=>i.hasAttribute(o))?r?.exampleOfOldAddresses:r?.examples[0]}async function vo(i){return new Uint8Array(await i.slice(0,ya()+1).arrayBuffer())}function ds(i){return i.hasAttribute("example")||i.hasAttribute("graph")?null:i.getAttribute("src")}async function xo(i,e){let t=await fetch(i,{signal:e}).catch(r=>new Error(de(r)));if(t instanceof Error||!t.ok)throw new Error(`cannot fetch ${i}: ${t instanceof Error?t.message:`status ${t.status}`}`);return vo(await t.blob())}function gl(i,e,t,r,n){let o={...e,algorithm:e.algorithm??"boruvka",program:yo(i)};if(e.exercise!=null&&e.example==null&&!Rt(i))return[at.ofExercise(o)];if(e.example!=null||!Rt(i))return[at.ofExample(o,e.example||t)];let a=e.graph!=null?fe.ofLink(e.graph):fe.read(n??new TextEncoder().encode(ml(i)),{weight:e.weight});try{let c=[...r,...a.summary().warnings];return[at.ofGraph({...o,warnings:c},a),e.graph??a.link()]}finally{Ae(a)}}var bl=(i,e,t)=>{let r=new Map;for(let n=e;n<=t;n++)r.set(i[n],n);return r},wl=U(class extends G{constructor(i){if(super(i),i.type!==ae.CHILD)throw Error("repeat() can only be used in text expressions")}dt(i,e,t){let r;t===void 0?t=e:e!==void 0&&(r=e);let n=[],o=[],a=0;for(let c of i)n[a]=r?r(c,a):a,o[a]=t(c,a),a++;return{values:o,keys:n}}render(i,e,t){return this.dt(i,e,t).values}update(i,[e,t,r]){let n=qa(i),{values:o,keys:a}=this.dt(e,t,r);if(!Array.isArray(n))return this.ut=a,o;let c=this.ut??(this.ut=[]),d=[],m,f,b=0,w=n.length-1,y=0,$=o.length-1;for(;b<=w&&y<=$;)if(n[b]===null)b++;else if(n[w]===null)w--;else if(c[b]===a[y])d[y]=wt(n[b],o[y]),b++,y++;else if(c[w]===a[$])d[$]=wt(n[w],o[$]),w--,$--;else if(c[b]===a[$])d[$]=wt(n[b],o[$]),Dr(i,d[$+1],n[b]),b++,$--;else if(c[w]===a[y])d[y]=wt(n[w],o[y]),Dr(i,n[b],n[w]),w--,y++;else if(m===void 0&&(m=bl(a,y,$),f=bl(c,b,w)),m.has(c[b]))if(m.has(c[w])){let F=f.get(a[y]),Tr=F!==void 0?n[F]:null;if(Tr===null){let An=Dr(i,n[b]);wt(An,o[y]),d[y]=An}else d[y]=wt(Tr,o[y]),Dr(i,n[b],Tr),n[F]=null;y++}else Vn(n[w]),w--;else Vn(n[b]),b++;for(;y<=$;){let F=Dr(i,d[$+1]);wt(F,o[y]),d[y++]=F}for(;b<=w;){let F=n[b++];F!==null&&Vn(F)}return this.ut=a,Nr(i,d),z}});var je,lr,Et,_l,yl,vl,Zr=class extends J{constructor(t,r){super({rows:[],message:""},r);u(this,Et);u(this,je);u(this,lr,new Map);h(this,je,t)}reload(t=this.state.message){let r=s(this,je).all().map(n=>({record:n,isDeleted:!1}));for(let{record:n}of r)s(this,lr).delete(n.id);for(let n of s(this,lr).values())r.push({record:n,isDeleted:!0});r.sort(({record:n},{record:o})=>o.added-n.added||(n.id<o.id?1:-1)),this.setState({rows:r,message:t})}template(){let{rows:t,message:r}=this.state,{id:n,title:o}=s(this,je),a=({record:c})=>c.id;return g`
      <section id=${n} class="kept" ?hidden=${t.length===0&&!r}>
        <h2>${o}</h2>
        <ul id="${n}-list">${L([t],()=>wl(t,a,c=>l(this,Et,_l).call(this,c)))}</ul>
        <p role="status">${r}</p>
      </section>`}};je=new WeakMap,lr=new WeakMap,Et=new WeakSet,_l=function({record:t,isDeleted:r}){let n=()=>r?l(this,Et,vl).call(this,t):l(this,Et,yl).call(this,t);return g`
      <li class=${r?"row deleted":"row"}>
        ${s(this,je).label(t,r)}
        ${t.isRefused&&!r?g`<small>not stored</small>`:_}
        <button type="button" ?disabled=${r} @click=${()=>s(this,je).open(t)}>Open</button>
        <button type="button" @click=${n}>${r?"Restore":"Delete"}</button>
      </li>`},yl=function(t){s(this,lr).set(t.id,t);let n=!s(this,je).remove(t)&&s(this,je).all().some(({id:o})=>o===t.id);this.reload(n?"Another tab has just changed this one, so it was not deleted.":"")},vl=function(t){s(this,lr).delete(t.id),s(this,je).restore(t),this.reload("")};var tp=200;function xl(i,e,t,r){return new Zr({id:"drafts",title:"Unfinished texts",all:()=>i.all().filter(n=>!e.holds(n)),label:({value:n})=>{let o=n.text.trim().slice(0,tp);return g`<code title=${o}>${o.replace(/\s*\n\s*/g," \xB7 ")}</code>`},open:t,remove:n=>i.records.remove(n),restore:n=>i.records.restore(n)},r)}function $l(i,e){let t=(n,o)=>{o.value=o.value.trim()||n.value.name;let a=e.rename(n,o.value);r.reload(a?"":`\u201C${n.value.name}\u201D was deleted in another tab, so it was not renamed.`)},r=new Zr({id:"kept",title:"Your graphs",all:()=>e.all(),label:(n,o)=>g`
        <input aria-label="Name of the graph" maxlength="80" ?disabled=${o} .value=${n.value.name}
          @change=${({currentTarget:a})=>t(n,a)} />`,open:i.openStoredGraph,remove:n=>e.remove(n),restore:n=>e.restore(n)},i.update);return r}function Sl(i,e,t){let r=rp(i,e,t),n=(...a)=>r.findIndex(c=>a.includes(c))+1;return{layout:"edges",ends:`${n("from","both")},${n("to","both")}`,weight:String(n("weight")||"none")}}function rp(i,e,t){let r=t==="both"?["from","to"]:t==="from"||t==="to"?["both"]:[],n=i.map((o,a)=>a===e?t:r.includes(o)?"unused":o===t&&t!=="unused"?i[e]??"unused":o);for(let o of["from","to"]){if(n.includes(o)||n.includes("both"))continue;let a=d=>n.findIndex((m,f)=>f!==e&&m===d),c=[a("unused"),a("weight"),e].find(d=>d>=0)??e;n[c]=o}return n}var ip=[{value:"from",label:"from"},{value:"to",label:"to"},{value:"both",label:"both ends"},{value:"weight",label:"weight"},{value:"unused",label:"not used"}],np=[{value:"edges",label:"an edge"},{value:"matrix",label:"a row of a matrix"},{value:"neighbours",label:"a vertex and its neighbours"}];function kl(i,e,t){let{preview:r,account:n}=i,o=!n&&r.layout===null&&r.attributes.length===0,a=n?.warnings.map(d=>g`<li>${d}</li>`),c=n?.drawnEdges==null?"":`The first ${n.drawnEdges} edges`;return g`
    <section id="import" aria-label="How it was read" ?hidden=${o}>
      <ul id="import-warnings" aria-live="polite">${a}</ul>
      ${sp(i,t)}
      <div id="import-panes">
        <section id="import-scroller" tabindex="0" aria-label="The rows">${op(i,t)}</section>
        <figure id="import-figure" ?hidden=${!n}>
          <canvas id="import-picture" role="img" aria-label="The graph that the rows give" ${T(e)}></canvas>
          <figcaption id="import-caption">${c}</figcaption>
        </figure>
      </div>
      <p id="import-summary">${n?.summary}</p>
    </section>`}function sp({preview:i,choices:e},t){let{layout:r,header:n,attributes:o,weight:a}=i,c=[{value:"none",label:"none: all weigh 1"},...o.map(d=>({value:d,label:d}))];return g`
    <div class="row">
      <label id="layout-choice" ?hidden=${r===null}>
        Each row is
        <select id="graph-layout" @change=${N(d=>t({layout:d}))}>
          ${X(np)}${ge(r??"edges")}
        </select>
      </label>
      <label id="header-choice" ?hidden=${n===null}>
        <input id="graph-header" type="checkbox" .checked=${q(n===!0)}
          @change=${zn(d=>t({...e,header:d}))} />
        The first row is a header
      </label>
      <label id="weight-choice" ?hidden=${o.length===0}>
        The weight is
        <select id="graph-weight" @change=${N(d=>t({weight:d}))}>
          ${X(c)}${ge(o.find(d=>d===a)??"none")}
        </select>
      </label>
    </div>`}function op({preview:i,choices:e},t){let{layout:r,columns:n,rows:o,more:a}=i,c=n.map(([,w])=>w),d=(w,y)=>g`
      <select aria-label="Role of ${w}" @change=${N(F=>t({...e,...Sl(c,y,F)}))}>
        ${X(ip)}${ge(c[y])}
      </select>`,m=n.map(([w],y)=>g`<th scope="col"><bdi>${w}</bdi>${r==="edges"?d(w,y):_}</th>`),f=o.map(([w,y,$],F)=>g`<tr><th scope="row">${w??F+1}</th>${ap(y,$,c)}</tr>`),b=a>0?g`<tr><td colspan=${c.length+1}><small>and ${a} more</small></td></tr>`:_;return g`
    <table id="import-rows" ?hidden=${n.length===0}>
      <thead><tr><th scope="col">${o[0]?.[0]==null?"edge":"line"}</th>${m}</tr></thead>
      <tbody>${f}${b}</tbody>
    </table>`}function ap(i,e,t){return i===""?t.map((r,n)=>g`<td class=${r}><bdi>${e[n]}</bdi></td>`):g`<td colspan=${t.length}><small>${i}: </small><bdi>${e.join(" ")}</bdi></td>`}function Al(i,e){let{clientWidth:t,clientHeight:r}=i,n=i.getContext("2d");!n||t===0||(i.width=t*devicePixelRatio,i.height=r*devicePixelRatio,n.scale(devicePixelRatio,devicePixelRatio),n.direction="ltr",e.paint(n,t,r,getComputedStyle(i).colorScheme==="dark"))}var lp=`Oslo Bergen 463
Oslo Trondheim 494
Bergen Trondheim 698`,dp="The file is too large to show here, or is not UTF-8 text. Typing here starts another graph.";function Tl({text:i,isFileHidden:e,fileName:t,hasChoices:r,draftWarning:n,error:o,reading:a,families:c},d,m,f){let b=({currentTarget:y})=>{let $=y;$.files?.[0]&&f.openFile($.files[0]),$.value=""},w=a?.account?.warnings.length?"Run as it was read":"Run on this graph";return g`
    <dialog id="graph-dialog" aria-label="Your graph" ${T(m.dialog)}>
      <h2>Your graph</h2>
      <p>
        Type its edges, such as <code>A-B 4</code>. Or paste, drop or open a table, a matrix, a list from a program, or
        a file in DOT, GraphML, GML, JSON, Pajek, DIMACS, Matrix Market or TSPLIB. To draw a graph, use Edit.
      </p>
      <textarea id="graph-text" rows="5" aria-label="Edge list" spellcheck="false"
        placeholder=${e?dp:lp}
        .value=${L([i],()=>q(i))} ${T(m.text)} @input=${N(f.type)}></textarea>
      <p id="graph-error" role="alert">${o}</p>
      <p id="graph-draft" role="status">${n}</p>
      ${L([a],()=>a&&kl(a,m.picture,f.choose))}
      <div class="row">
        <button type="button" id="graph-pick" @click=${()=>m.picker.value?.click()}>Open a file…</button>
        <input id="graph-file" type="file" hidden ${T(m.picker)} @change=${b} />
        <span id="graph-source" class="spacer">${t}</span>
        <button type="button" id="graph-detect" class="link" ?hidden=${!r}
          @click=${()=>f.choose({})}>Undo my corrections</button>
        <button type="button" id="graph-run" class="primary" @click=${f.run}>${w}</button>
      </div>
      ${d}
      <h2>Or generate one</h2>
      ${L([c],()=>cp(c,f))}
      ${tt()}
    </dialog>`}function cp(i,{generate:e}){return g`
    <form id="generator" class="row" autocomplete="off" @submit=${r=>{r.preventDefault();let n=new FormData(r.currentTarget);e(String(n.get("family")??""),Number(n.get("size")),Number(n.get("seed")))}}>
      <select id="family" name="family" aria-label="Family">
        ${X(i.map(([r,n])=>({value:r,label:`${r}: ${n}`})))}
      </select>
      <label>
        vertices <input id="family-size" name="size" type="number" min="0" max="2000" value="12" required />
      </label>
      <label>
        seed <input id="family-seed" name="seed" type="number" min="0" max="4294967295" value="1" required />
      </label>
      <button type="submit">Generate</button>
    </form>`}var pp=250,hp=2e5,Be,le,cr,ze,_e,Qr,us,S,cs,Qi,$o,ps,Rl,So,ko,El,dr,Pl,Ml,hs=class extends J{constructor(t,r){super({text:"",families:[]},t.update);u(this,S);u(this,Be);u(this,le);u(this,cr);u(this,ze,{dialog:C(),text:C(),picker:C(),picture:C()});u(this,_e,{choices:{}});u(this,Qr);u(this,us,{type:t=>l(this,S,Rl).call(this,t),openFile:t=>l(this,S,ko).call(this,t,t.name),choose:t=>l(this,S,dr).call(this,{...s(this,_e),choices:t},"preview"),run:()=>l(this,S,dr).call(this,s(this,_e),"run"),generate:(t,r,n)=>l(this,S,Ml).call(this,t,r,n)});let{graphStore:n,draftStore:o,acceptsFiles:a}=r;h(this,Be,r),h(this,le,new zr(o,"dialog")),h(this,cr,[$l(t,n),xl(o,s(this,le),d=>l(this,S,El).call(this,d),t.update)]);let{host:c}=t;c.addEventListener("dragover",d=>a()&&d.preventDefault()),c.addEventListener("drop",d=>l(this,S,So).call(this,d,d.dataTransfer)),c.addEventListener("paste",d=>l(this,S,So).call(this,d,d.clipboardData))}offerFamilies({families:t}){t!==this.state.families&&this.setState({families:t})}open(){s(this,Be).notice.warn("dialog"),this.state.text===""&&!s(this,_e).file&&l(this,S,ps).call(this,s(this,le).resume()??""),l(this,S,Qi).call(this),l(this,S,dr).call(this,s(this,_e),"preview")}close(){s(this,ze).dialog.value?.close()}reloadLists(){if(s(this,S,cs))for(let t of s(this,cr))t.reload()}hasRead(t){return s(this,_e).link===t}template(){let t=s(this,cr).map(r=>r.template());return Tl(this.state,t,s(this,ze),s(this,us))}};Be=new WeakMap,le=new WeakMap,cr=new WeakMap,ze=new WeakMap,_e=new WeakMap,Qr=new WeakMap,us=new WeakMap,S=new WeakSet,cs=function(){return s(this,ze).dialog.value?.open===!0},Qi=function(){if(!s(this,S,cs)){for(let t of s(this,cr))t.reload("");s(this,ze).dialog.value?.showModal()}},$o=function(t,r=this.state.text){h(this,_e,t);let n=Object.keys(t.choices).length>0;this.setState({text:r,fileName:t.name,isFileHidden:t.file!==void 0,hasChoices:n})},ps=function(t){this.setState({text:t.replace(/\r\n?/g,`
`),draftWarning:s(this,le).warning})},Rl=function(t){let{name:r,choices:n}=s(this,_e);l(this,S,$o).call(this,up(this.state.text,t)?{name:r,choices:n}:{choices:{}},t),s(this,le).keep(t),this.setState({draftWarning:s(this,le).warning}),this.reloadLists(),clearTimeout(s(this,Qr)),h(this,Qr,setTimeout(()=>s(this,S,cs)&&l(this,S,dr).call(this,s(this,_e),"preview"),pp))},So=function(t,r){let n=r?.files[0],o=r?.getData("text/plain"),a=t.composedPath().some(c=>c instanceof Element&&c.matches("input, textarea"));!s(this,Be).acceptsFiles()||!(n||o&&!a)||(t.preventDefault(),l(this,S,ko).call(this,n??new File([o??""],""),n?.name))},ko=async function(t,r){let n=t.size<=hp?await t.text().catch(()=>""):"",o=n!==""&&!n.includes("\0")&&!n.includes("\uFFFD");s(this,le).setAside()&&s(this,Be).notice.warn("dialog",`The text that you had typed is ${Ur}.`),o&&r===void 0&&s(this,le).keep(n),l(this,S,ps).call(this,o?n:""),this.reloadLists(),await l(this,S,dr).call(this,{file:o?void 0:t,name:r,choices:{}},"run")},El=function(t){s(this,le).setAside(),s(this,Be).draftStore.setOwn(t,!0),l(this,S,ps).call(this,s(this,le).resume(t)??""),this.reloadLists(),s(this,ze).text.value?.focus(),l(this,S,dr).call(this,{choices:{}},"preview")},dr=async function(t,r){clearTimeout(s(this,Qr)),l(this,S,$o).call(this,t);let{file:n,name:o,choices:a,isSeen:c}=t;if(!n&&r==="preview"&&this.state.text.trim()==="")return this.setState({error:void 0,reading:void 0});try{let[d]=await Promise.all([vo(n??new Blob([this.state.text])),et()]);if(t!==s(this,_e))return;let m=fe.read(d,a),f=m.summary();if(r==="run"&&(f.warnings.length===0||c))return await l(this,S,Pl).call(this,m,t);this.setState({error:void 0,reading:{preview:m.preview(),choices:a,account:f}}),l(this,S,Qi).call(this),s(this,ze).picture.value&&Al(s(this,ze).picture.value,m),t.isSeen=!0,m.free()}catch(d){if(t!==s(this,_e))return;let{preview:m}=d,f=de(d);this.setState({error:o?`${o}: ${f}`:f,reading:m?{preview:m,choices:a}:void 0}),l(this,S,Qi).call(this);let b=s(this,ze).text.value;b&&!n&&r==="run"&&mp(b,Number(/^line (\d+):/.exec(f)?.[1]))}},Pl=function(t,r){r.link=t.link(),this.close();let n=s(this,Be).importGraph(t,r.name??ct);return s(this,Be).graphStore.holding(r.link)?.isRefused||s(this,le).finish(),this.setState({draftWarning:s(this,le).warning}),n},Ml=async function(t,r,n){try{await et();let o=fe.generate(t,r,n);this.close(),await s(this,Be).importGraph(o,`${t} ${r}, seed ${n}`)}catch(o){this.setState({error:de(o),reading:void 0}),l(this,S,Qi).call(this)}};function up(i,e){let[t,r]=[i,e].map(c=>c.trimStart().split(`
`,1)[0]);if(!t||!r)return!1;let n=Math.min(i.length,e.length),o=0;for(;o<n&&i[o]===e[o];)o++;let a=0;for(;o+a<n&&i.at(-1-a)===e.at(-1-a);)a++;return t===r||2*(o+a)>i.length}function mp(i,e){let t=i.value.split(`
`),r=t.slice(0,e-1).reduce((n,o)=>n+o.length+1,0);i.setSelectionRange(r,r+(t[e-1]?.length??0)),i.focus()}function Cl(i,e){return g`
    <dialog id="help-dialog" aria-label="Help" tabindex="0" ${T(e)}>
      <h2>What is a PRAM?</h2>
      <p>
        A parallel random-access machine has as many processors as it likes and one memory that they all share. They
        work in lockstep. In a <b>step</b>, each makes a few reads, one in each <b>cycle</b>, and then a few writes.
        <b>Time</b> counts cycles, and <b>work</b> counts the accesses of all processors together. The models differ in
        what happens when processors meet at one cell (E is for exclusive, C for concurrent, Q for queued):
      </p>
      <dl id="rules">${i?.models.map(({title:t,rule:r})=>g`<dt>${t}</dt><dd>${r}</dd>`)}</dl>
      <h2>Keys</h2>
      <dl>
        <dt>Right, Page Down</dt>
        <dd>Next: by one idea, machine step or cycle</dd>
        <dt>Left, Page Up</dt>
        <dd>Back</dd>
        <dt>Down, Up</dt>
        <dd>How? opens what was just told, in more detail. Out returns to it.</dd>
        <dt>Space</dt>
        <dd>Play or pause</dd>
        <dt>R, N</dt>
        <dd>Replay the picture’s motion, or go through it one still at a time</dd>
        <dt>Home, End</dt>
        <dd>To the start or the end</dd>
        <dt>, and .</dt>
        <dd>Move a cursor over the picture (&lt; and &gt;: over the memory). Enter clicks. While the cursor is on
          an edge, Up and Down change its weight.</dd>
        <dt>F, T, ?</dt>
        <dd>Present, this step as text, this help</dd>
        <dt>In the editor</dt>
        <dd>N adds a vertex, L a loop. Arrows move, F2 renames, Delete removes, Ctrl+Z undoes.</dd>
      </dl>
      <p>
        Click a vertex or an edge to have a scene told for it, and an underlined word for its meaning. Drag a vertex or
        the picture, and zoom with the wheel or two fingers. Click a line of pseudocode to run to it. On the timeline,
        each bar is a step: its pale part is the processors that take part, its dark part those that write.
      </p>
      <p>
        Drag a weight up or down to change it. The algorithm runs again, and you stay on the same idea. <b>Reset
        weights</b> brings the original ones back.
      </p>
      ${tt()}
    </dialog>`}var fp="Click a processor to follow it, or a value to see where it came from.";function Ll(i,e,t){let{frame:r,panels:n,isEditing:o}=i,{go:a}=t,c=Fr(r?.lanes??[],r?.lane,m=>a({lane:m})),d=r?.cycles.map((m,f)=>g`
      <button type="button" class=${m.startsWith("write")?"write":"read"} aria-pressed=${f===r.cycle}
        aria-label="Cycle ${f+1}: ${m}" title=${m} @click=${()=>a({cycle:f})}>${f+1}</button>`);return g`
    <section id="memory-panel" class="card" ?hidden=${o||!n.has("memory")}>
      <div class="row">
        <h2>Processors and shared memory</h2>
        <span id="memory-caption" class="caption">${r?.memoryCaption}</span>
        <div id="lanes" class="chips">${c}</div>
        <div id="cycles">
          ${d?.length?g`<span class="caption">cycles</span>`:_}
          <div class="chips">${d}</div>
        </div>
        ${n.has("controls")||i.isPresenting?_:g`<div id="levels">${lo(r,a)}</div>`}
      </div>
      <div class="surface">
        <canvas id="memory" role="img" aria-label="Processors, wired to the cells they access"
          ${T(e.refs.memory)}></canvas>
      </div>
      ${gp(i,t)}
    </section>`}function Ol(i){let e=i.querySelector("#cycles .chips"),t=e?.querySelector('[aria-pressed="true"]');e&&t&&(e.scrollLeft=t.offsetLeft-(e.clientWidth-t.offsetWidth)/2)}function gp({frame:i,pointing:e},{go:t}){let r=i&&(i.inspection??e?.meaning??i.meanings??fp),n=i?.inspection!=null;return g`
    <div id="inspector" class=${n?"row active":"row"}>
      <span id="inspection" class="caption">${r}</span>
      <button type="button" id="nextWrite" class="link" ?hidden=${!i?.hasCell}
        @click=${()=>t("nextWrite")}>Go to its next write</button>
      <button type="button" id="deselect" class="link" ?hidden=${!n}
        @click=${()=>t("deselect")}>Let go</button>
      <span class="spacer"></span>
      <span id="legend">${D("up","read")}read ${D("down","write")}write</span>
    </div>`}var ei="",Dl="kept:";function Ao(i,e){return i.algorithms.find(t=>t.name===e)}function Nl(i,e,t){let r=_o(i),n=t?.algorithm??i.getAttribute("algorithm")??"boruvka";return{catalogue:e,algorithm:r?e.playground:Ao(e,n),isProgram:r,isAlgorithmFixed:i.hasAttribute("data-playground")||r&&!i.hasAttribute("program"),seed:i.getAttribute("seed")??"0",about:t}}function Il(i,e,t){let{examples:r=[],exampleTitles:n=[]}=e?.algorithm??{},o=r.map((w,y)=>({value:w,label:n[y]??w})),a=t.all().map(w=>({value:Dl+w.id,label:w.value.name,graph:w})),c=t.holding(i.getAttribute("graph")),d=c?Dl+c.id:ei,m=Rt(i)||i.hasAttribute("exercise")?d:void 0;if(m===ei){let w=a.length>0?"The graph given here":ct;o.push({value:ei,label:Rt(i)?w:"A fresh graph"})}let f=i.getAttribute("example"),b=m!==void 0&&f===null?m:f||e&&Zi(i,e.catalogue);return{builtIn:o,stored:a,value:b}}var bp=[["Algorithms",i=>!i.buildingBlock&&!i.corollary],["On top of connectivity",i=>i.corollary],["Building blocks",i=>i.buildingBlock]],wp=["model","set","tree","range","step","cycle","at","case","question","process","follow","positions","exercise","program"];function Fl(i,e,t,r){let n=i.about?.takesGraph===!1;return g`
    <header ?hidden=${!i.panels.has("menu")}>
      <h1>pram-mst</h1>
      <select id="algorithm" aria-label="Algorithm" ?hidden=${e?.isAlgorithmFixed}
        @change=${N(o=>e&&xp(o,e,r))}>
        ${L([e],()=>e&&_p(e))}
      </select>
      <select id="example" aria-label="Graph" ?hidden=${n}
        @change=${N(o=>t&&$p(o,t,r))}>
        ${L([t],()=>t&&yp(t))}
      </select>
      <select id="model" aria-label="Machine model" @change=${N(o=>Sp(o,r))}>
        ${L([e],()=>e&&vp(e))}
      </select>
      <button type="button" id="graph-button" ?hidden=${n}
        @click=${()=>r.openDialog("graph")}>Your graph…</button>
      <button type="button" id="edit-button" aria-pressed=${i.isEditing} ?hidden=${n}
        @click=${r.toggleEditor}>Edit</button>
      <span class="spacer"></span>
      <slot name="links"></slot>
      <button type="button" id="share-button" @click=${()=>r.openDialog("share")}>Share…</button>
      <button type="button" id="settings-button" @click=${()=>r.openDialog("settings")}>Settings</button>
      <button type="button" id="help-button" @click=${()=>r.openDialog("help")}>What is a PRAM?</button>
      <button type="button" id="theme" aria-label="Switch between light and dark" title="Light or dark"
        @click=${()=>r.host.setAttribute("theme",i.isDark?"light":"dark")}>${D("moon")}</button>
    </header>`}function _p({catalogue:i,algorithm:e,isProgram:t}){let r=bp.map(([o,a])=>{let c=i.algorithms.filter(a).map(({name:d,title:m})=>({value:d,label:m}));return g`<optgroup label=${o}>${X(c)}</optgroup>`}),n=t?X([{value:i.playground.name,label:"Your program"}]):_;return[r,n,ge(e?.name)]}function yp({builtIn:i,stored:e,value:t}){let r=e.length>0?g`<optgroup label="Your graphs">${X(e)}</optgroup>`:_;return[X(i),r,ge(t??ei)]}function vp({catalogue:i,about:e}){let t=i.models.map(({name:r,title:n,rule:o})=>({value:r,label:n,title:o}));return[X(t),ge(e?.model)]}function xp(i,{catalogue:e},{host:t,closeEditor:r}){r();let n=Ao(e,i)?.examples??[],o=t.getAttribute("example");o!==null&&!n.includes(o)&&t.setAttribute("example",n[0]??"");for(let a of wp)t.removeAttribute(a);t.setAttribute("algorithm",i)}function $p(i,{stored:e},{host:t,closeEditor:r,openStoredGraph:n}){r();for(let a of["set","tree","range","weights"])t.removeAttribute(a);let o=e.find(a=>a.value===i)?.graph;o?n(o):i===ei?t.removeAttribute("example"):t.setAttribute("example",i)}function Sp(i,{host:e,closeEditor:t}){t(),e.setAttribute("model",i)}var To=U(class extends G{constructor(){super(...arguments),this.key=_}render(i,e){return this.key=i,e}update(i,[e,t]){return e!==this.key&&(Nr(i),this.key=e),t}});function Wl(i,{host:e,closeEditor:t}){t();let n=(e.getAttribute("set")?.split(/\s+/)??[]).filter(o=>o&&!o.startsWith("flaw="));e.setAttribute("set",[...n,`flaw=${i}`].join(" "))}function kp({name:i},{host:e,closeEditor:t}){t();for(let r of["set","range","weights","model","seed"])e.removeAttribute(r);e.setAttribute("example",i)}function Ap({flaws:i,flaw:e},{panels:t},r){let n=!t.has("menu")&&i.some(({name:o})=>o===r);return i.filter(({name:o})=>!n||o===r||o===e?.name)}function Ro(i,e,{focus:t},r){return g`<button type="button" class="link" title=${r??_} @click=${()=>{e(),t()}}>${i}</button>`}function Hl({about:i,frame:e},t){let r=i?.flaws[0];return!r||i.namesFlaw||e?.score?_:Ro("Break it",()=>Wl(r.name,t),t,"Switch a safeguard off, and see what it was for")}function Gl(i,e){let{about:t,frame:r,panels:n,isPresenting:o}=i;if(!t?.namesFlaw||t.flaws.length===0||r?.score)return _;let{flaw:a,ownModel:c}=t,d=e.host.getAttribute("example"),m=Ap(t,i,d).map(({name:y,safeguard:$})=>{let F=({target:Tr})=>Wl(Tr.checked?"none":y,e);return g`<label><input type="checkbox" role="switch" name=${y} .checked=${q(y!==a?.name)}
      @change=${F} />${$}</label>`}),f=n.has("menu")&&!o,b=[a&&f&&d!==a.name&&Ro("Smallest example",()=>kp(a,e),e),a&&!f&&c&&Ro(`Back to ${c}`,()=>e.host.removeAttribute("model"),e)],w=a?g`<b>Flawed run</b><span id="instead">: ${a.instead}.</span>`:g`<b>Sound run.</b>`;return g`
    <section id="safeguards" class=${a?"card flawed":"card"} aria-label="Safeguards">
      <div id="switches">${m}</div>
      <p id="soundness" role="status">${w}</p>
      ${b.filter(Boolean)}
    </section>`}var Tp=24,Pt,ti,ri,pr,Ue,Vl,jl,Bl,Eo,ms=class{constructor(e,t){u(this,Ue);u(this,Pt);u(this,ti);u(this,ri,{what:[],because:[],isReason:!1});u(this,pr);h(this,Pt,e),h(this,ti,t)}setSentences({what:e,because:t,isReason:r}){JSON.stringify({what:e,because:t,isReason:r})!==JSON.stringify(s(this,ri))&&(h(this,ri,{what:e,because:t,isReason:r}),h(this,pr,void 0))}template(e,t){let r=e.frame?.quiz,n=s(this,pr);return g`
      <section id="story" data-quiz=${r?String(r.isRight):""} ?hidden=${!e.panels.has("narration")}>
        ${Rp(e,s(this,Pt))}
        <div class="row">
          ${l(this,Ue,Vl).call(this,e)}
          <p id="editor-hint" aria-live="polite" ?hidden=${!e.isEditing}>${t}</p>
          ${Ep(e,s(this,Pt))}
          ${Pp(e,s(this,Pt))}
        </div>
        <p id="definition" class="card" role="status" ?hidden=${!n}
          @click=${()=>l(this,Ue,Eo).call(this,void 0)}>${n&&g`<b>${n.text}: </b>${n.definition}`}</p>
      </section>`}};Pt=new WeakMap,ti=new WeakMap,ri=new WeakMap,pr=new WeakMap,Ue=new WeakSet,Vl=function({pointing:e,isEditing:t,isPlaying:r,isAutoplay:n}){let o=s(this,ri),a=b=>b.map(w=>l(this,Ue,jl).call(this,w,e?.mentions??[])),c=To(o,g`${a(o.what)}`),d=To(o,o.because.length>0?g` ${o.isReason?g`<b>Why:</b> `:_}${a(o.because)}`:_);return g`
      <p id="narration" aria-live=${r&&n?"off":"polite"} ?hidden=${t} @pointerover=${({target:b})=>{let w=b.closest("[data-mention]")?.dataset.mention;s(this,ti).call(this,w===void 0?void 0:Number(w))}}
        @pointerleave=${()=>s(this,ti).call(this,void 0)}
      ><span id="what">${c}</span><span id="because">${d}</span></p>`},jl=function(e,t){let{text:r,definition:n,mention:o,tone:a}=e;if(n!==null)return l(this,Ue,Bl).call(this,e);if(a===null)return r;let c=r.length<=Tp,d=o!==null&&t.includes(o),m=`mention tone-${a}${c?" short":""}${d?" lit":""}`;return g`<span class=${m} data-mention=${o??_} .textContent=${r}></span>`},Bl=function(e){let t=e===s(this,pr),r=o=>{o.preventDefault(),o.stopPropagation(),l(this,Ue,Eo).call(this,t?void 0:e)},n=o=>{(o.key==="Enter"||o.key===" ")&&r(o)};return g`<span class="term" role="button" tabindex="0" title=${e.definition} aria-expanded=${t}
      @click=${r} @keydown=${n}>${e.text}</span>`},Eo=function(e){h(this,pr,e),s(this,Pt).update()};function Rp(i,e){let{frame:t,isEditing:r}=i;return g`
    <div class="row">
      <span id="path" class="caption" ?hidden=${r}>${t?.path.join("  \u203A  ")}</span>
      <span id="skipped" class="caption" ?hidden=${r}>${t?.skipped}</span>
      <button type="button" id="unfold" class="link" ?hidden=${r||!t?.canUnfold}
        @click=${()=>e.go("unfold")}>Show every scene</button>
      <span class="spacer"></span>
      <span id="extras" ?hidden=${r||!Bi(i)}>
        ${Hl(i,e)}
        <button type="button" id="predict" class="link" aria-pressed=${i.isPredicting}
          title="Ask me before each step"
          @click=${()=>e.host.toggleAttribute("predict")}>Predict</button>
        <button type="button" id="words-button" class="link" title="The picture and the accesses as text (T)"
          @click=${()=>e.openDialog("text")}>As text</button>
        <button type="button" id="present" class="link" aria-pressed=${i.isPresenting} title="Full screen (F)"
          @click=${e.togglePresenting}>Present</button>
      </span>
    </div>`}function Ep({frame:i,isGraphFixed:e},{go:t,nextSeed:r,focus:n}){let o=d=>()=>{d(),n()},a=i?.quiz?.buttons.map((d,m)=>{let f=o(()=>t({answer:m}));return g`<button type="button" class="primary" @click=${f}>${d}</button>`}),c=i?.score&&i.atEnd;return g`
    <div id="answers" ?hidden=${!a?.length}>${a}</div>
    <button type="button" id="replay" ?hidden=${!c}
      @click=${o(()=>t("replay"))}>Replay the run</button>
    <button type="button" id="again" class="primary" ?hidden=${!c||e}
      @click=${o(r)}>Another graph</button>`}function Pp({frame:i,isEditing:e},{host:t,focus:r}){if(!i?.modelToGoOn||e)return _;let[n,o]=i.modelToGoOn;return g`<button type="button" id="go-on" class="primary" @click=${()=>{t.setAttribute("model",n),r()}}>Go on under ${o}</button>`}var Mt,Re,ur,ye,zl,Ul,hr,fs=class{constructor(e){u(this,ye);u(this,Mt);u(this,Re);u(this,ur,new Map);h(this,Mt,e)}get text(){return s(this,Re)?.text}get isFatal(){return s(this,Re)?.isFatal===!0}tell(e){l(this,ye,hr).call(this,{kind:"remark",text:e})}report(e,t,r=!1){let n=[e,...t.map(o=>`Warning: ${o}`)];l(this,ye,hr).call(this,{kind:t.length>0?"warning":"remark",text:n.join(`
`).trim(),hasRows:r})}warn(e,t){if(t)s(this,ur).set(e,t);else if(!s(this,ur).delete(e))return;s(this,Mt).update()}error(e,t=!1){l(this,ye,hr).call(this,{kind:"error",text:e,isFatal:t})}progress(e,t){l(this,ye,hr).call(this,{kind:"progress",text:e,fraction:t})}clear(){s(this,Re)&&l(this,ye,hr).call(this,void 0)}template(){let{hasRows:e,isFatal:t,fraction:r}=s(this,Re)??{},n=s(this,Re)?.kind==="progress",o=n?[]:[...s(this,ur).values()],a=o.length>0&&s(this,Re)?.kind!=="error"?"warning":s(this,Re)?.kind,c=[s(this,Re)?.text,...o].filter(Boolean).join(`
`),{showRows:d,retry:m}=s(this,Mt);return g`
      <div id="notice" class=${a} role="alert" ?hidden=${!a}>
        <span id="notice-text">${c}</span>
        <progress id="progress" aria-label="Recording" ?hidden=${!n} .value=${r??0}></progress>
        <button type="button" id="show-rows" class="link" ?hidden=${!e} @click=${d}>Show the rows</button>
        <button type="button" id="retry" ?hidden=${!t} @click=${m}>Try again</button>
        <button type="button" id="cancel" ?hidden=${!n} @click=${()=>l(this,ye,Ul).call(this)}>Cancel</button>
        <button type="button" id="dismiss" class="close" aria-label="Dismiss" ?hidden=${n||t}
          @click=${()=>l(this,ye,zl).call(this)}>${D("close")}</button>
      </div>`}};Mt=new WeakMap,Re=new WeakMap,ur=new WeakMap,ye=new WeakSet,zl=function(){s(this,ur).clear(),l(this,ye,hr).call(this,void 0)},Ul=function(){s(this,Mt).cancel(),this.tell("Cancelled.")},hr=function(e){h(this,Re,e),s(this,Mt).update()};function gs({step:i,detail:e,cycle:t,cycles:r}){return i+ +(e==="cycles"&&(t??0)+1<r.length)}function ql(i,e,t){let r;i.addEventListener("pointerdown",n=>{let{pointerType:o,isPrimary:a}=n;r=o==="touch"&&a&&e()?n:void 0}),i.addEventListener("pointerup",n=>{let{pointerId:o,clientX:a,clientY:c,target:d}=n;if(r?.pointerId!==o||!(d instanceof Element)||d.closest("dialog, input"))return;let m=a-r.clientX,f=c-r.clientY,b=Math.hypot(m,f)<12&&!d.closest("button, select, .term, #definition, #remote");Math.abs(m)>Math.max(50,Math.abs(f))?t(m<0?"forward":"back"):b&&t(a<.3*innerWidth?"back":"forward")})}var Mp=[{panel:"narration",id:"story-switch",label:"Words"},{panel:"stage",id:"stage-panel-switch",label:"Picture"},{panel:"pseudocode",id:"code-panel-switch",label:"Code"},{panel:"memory",id:"memory-panel-switch",label:"Memory"}],Po=[.7,.85,1,1.15,1.3,1.5,1.75],Cp=3e3,qe,mr,ii,ni,Ct,Ke,si,rt,Mo,Kl,Co,bs=class{constructor(e,t,r){u(this,rt);u(this,qe);u(this,mr);u(this,ii,new Map);u(this,ni,Po.indexOf(1));u(this,Ct);u(this,Ke);u(this,si);h(this,qe,t),h(this,mr,r);let{host:n}=t;n.addEventListener("fullscreenchange",()=>l(this,rt,Mo).call(this,n.matches(":fullscreen")));for(let o of["pointermove","pointerdown"])e.addEventListener(o,()=>l(this,rt,Co).call(this));ql(e,()=>this.stepsByTouch,t.go)}get isOn(){return s(this,qe).host.hasAttribute("presenting")}get stepsByTouch(){return this.isOn&&s(this,Ke)?.quiz?.isRight!==null&&!s(this,Ke)?.drafting}get textScale(){return Po[s(this,ni)]??1}toggle(){let{host:e}=s(this,qe);l(this,rt,Mo).call(this,!this.isOn),this.isOn?e.requestFullscreen?.().catch(()=>{}):e.matches(":fullscreen")&&document.exitFullscreen()}resizeText(e){h(this,ni,Math.min(Math.max(s(this,ni)+e,0),Po.length-1)),s(this,mr).call(this)}setPosition({frame:e,about:t,viewer:r}){if(h(this,Ke,e),!this.isOn)return;let n=e.detail==="story",[o=0,a=0]=n?r.place():[gs(e),t.steps];h(this,si,{text:`${n?"":"Step "}${o} of ${a}`,fraction:o/(a||1)})}choosePanels(e){let t=new Set(e);if(s(this,Ke)?.quiz&&s(this,Ke).stepCode)return t.add("code").add("memory");if(!this.isOn||!s(this,Ke))return t;for(let[r,n]of[["memory",!s(this,Ke).isStrip],...s(this,ii)])n?t.add(r):t.delete(r);return t.has("pseudocode")?t.add("code"):s(this,ii).has("pseudocode")&&t.delete("code"),t}template({panels:e}){let{go:t}=s(this,qe),r=Mp.map(({panel:n,id:o,label:a})=>g`
        <button type="button" id=${o} aria-pressed=${e.has(n)}
          @click=${()=>l(this,rt,Kl).call(this,n,!e.has(n))}>${a}</button>`);return g`
      <div id="remote" class=${s(this,Ct)===void 0?"":"revealed"}
        ${ce("--done",s(this,si)?.fraction??0)}>
        <div id="remote-buttons" role="toolbar" aria-label="Presenting">
          <button type="button" id="remote-previous" @click=${()=>t("back")}>Back</button>
          <button type="button" id="remote-next" class="primary" @click=${()=>t("forward")}>Next</button>
          <button type="button" id="remote-into" aria-disabled=${s(this,Ke)?.detail==="cycles"}
            @click=${()=>t("into")}>How?</button>
          <button type="button" id="remote-out" @click=${()=>t("out")}>Out</button>
          <button type="button" id="smaller" aria-label="Smaller text" title="Smaller text (−)"
            @click=${()=>this.resizeText(-1)}>A−</button>
          <button type="button" id="larger" aria-label="Larger text" title="Larger text (+)"
            @click=${()=>this.resizeText(1)}>A+</button>
          ${r}
          <button type="button" id="remote-exit" @click=${()=>this.toggle()}>Exit</button>
        </div>
        <span id="indicator">${s(this,si)?.text}</span>
      </div>`}};qe=new WeakMap,mr=new WeakMap,ii=new WeakMap,ni=new WeakMap,Ct=new WeakMap,Ke=new WeakMap,si=new WeakMap,rt=new WeakSet,Mo=function(e){s(this,qe).host.toggleAttribute("presenting",e),s(this,qe).focus(),s(this,mr).call(this),l(this,rt,Co).call(this)},Kl=function(e,t){s(this,ii).set(e,t),s(this,mr).call(this)},Co=function(){if(!this.isOn)return;let e=s(this,Ct)!==void 0;clearTimeout(s(this,Ct)),h(this,Ct,setTimeout(()=>{h(this,Ct,void 0),s(this,qe).update()},Cp)),e||s(this,qe).update()};var en=class extends G{constructor(e){if(super(e),this.it=_,e.type!==ae.CHILD)throw Error(this.constructor.directiveName+"() can only be used in child bindings")}render(e){if(e===_||e==null)return this._t=void 0,this.it=e;if(e===z)return e;if(typeof e!="string")throw Error(this.constructor.directiveName+"() called with a non-string value");if(e===this.it)return this._t;this.it=e;let t=[e];return t.raw=t,this._t={_$litType$:this.constructor.resultType,strings:t,values:[]}}};en.directiveName="unsafeHTML",en.resultType=1;var Yl=U(en);var tn,oi,Lt,Lo,Oo,ws=class extends J{constructor({host:t,update:r},n){super({},r);u(this,Lt);u(this,tn);u(this,oi);h(this,tn,t),h(this,oi,n)}watch(t){addEventListener("beforeprint",()=>l(this,Lt,Lo).call(this),{signal:t}),addEventListener("afterprint",()=>l(this,Lt,Oo).call(this),{signal:t}),matchMedia("print").addEventListener("change",({matches:r})=>r?l(this,Lt,Lo).call(this):l(this,Lt,Oo).call(this),{signal:t})}template(){let{svg:t,message:r}=this.state;return g`<div id="printout" class="palette">${t?Yl(t):r}</div>`}};tn=new WeakMap,oi=new WeakMap,Lt=new WeakSet,Lo=function(){if(this.state.svg||this.state.message||s(this,tn).getClientRects().length===0)return;let{viewerAtOnce:t,panels:r,noticeText:n}=s(this,oi);try{let o=t();o?this.setState({svg:Lp(o,r())}):this.setState({message:n()||"The PRAM player had not loaded yet. Print again."})}catch(o){this.setState({message:de(o)})}},Oo=function(){this.setState({svg:void 0,message:void 0}),s(this,oi).onEnd()};function Lp(i,e){let t=e.has("memory"),n=`narration ${e.has("stage")||!t?"stage":""} ${e.has("code")?"code":""} ${t?"memory":""}`,o=new bt(i,{panels:n,dark:!1,explanations:null,speed:1,beats:!1},!0);try{return o.svg()}finally{Ae(o)}}function _s(i){let e=t=>i&&Wr(i.cost[t]);return g`
    <div id="counters" class="row">
      <span title="Read and write cycles so far">time <b id="time">${e("time")}</b> cycles</span>
      <span title="Accesses so far, by all processors together">work <b id="work">${e("work")}</b></span>
      <span title="The most in one step so far">processors <b id="processors">${e("processors")}</b></span>
      <span title="Accesses that the model forbids">conflicts <b id="conflicts">${i?.conflicts}</b></span>
    </div>`}var rn,nn,ys=class extends J{constructor(t){super({isWhyOpen:!1},t.update);u(this,rn);u(this,nn,C());h(this,rn,t)}revealLine(t){let r=s(this,nn).value,n=r?.children[t??0];r&&n&&(r.scrollTop=n.offsetTop-(r.clientHeight-n.offsetHeight)/2)}template(t){let{about:r,frame:n,panels:o,isEditing:a}=t,c=Ir(t)!==void 0,{isWhyOpen:d}=this.state,m=()=>{this.setState({isWhyOpen:!d}),this.revealLine(n?.line)};return g`
      <section id="code-panel" class="card" ?hidden=${a||c||!o.has("pseudocode")}>
        <div class="row">
          <h2 id="code-title">${r?.title??"Pseudocode"}</h2>
          <span class="spacer"></span>
          <button type="button" id="why-button" class="link" aria-expanded=${d}
            @click=${m}>Why this step?</button>
        </div>
        <div id="code" ${T(s(this,nn))}>${L([n],()=>n&&Op(n,s(this,rn)))}</div>
        <p id="why" tabindex="0" ?hidden=${!d}>${n?.why}</p>
        <div id="gauge">${n?.gauge?Dp(n.gauge):_}</div>
        <span id="params-note" class="caption" ?hidden=${!o.has("menu")}>${r&&Np(r)}</span>
        ${c?_:_s(n)}
      </section>`}};rn=new WeakMap,nn=new WeakMap;function Op({code:i,line:e},{go:t}){return i.map((r,n)=>{let o=(r.length-r.trimStart().length)/2;return g`
      <button type="button" aria-pressed=${n===e} ${ce("--depth",o)}
        @click=${()=>t({line:n})}>${r.trim()}</button>`})}function Dp({title:i,bars:e}){let t=Math.max(1,...e.map(([,n])=>n)),r=e.map(([n,o])=>g`<span>${n}</span><span class="bar"><i ${ce("--share",o/t)}></i>${o}</span>`);return g`<b>${i}</b>${r}`}function Np({params:i,settings:e}){return e.length===0?"":(i?`${i} parameters: `:"")+e.join(", ")}var Ip=["classroom","paper","tuned"],Xl=i=>X(i.map(e=>({value:e,label:e})));function Jl(i,e,{host:t,closeEditor:r}){let{algorithm:n,about:o,isProgram:a,seed:c=""}=i??{},d=a&&o?.takesGraph?[]:n?.settings??[],m=b=>{r(),t.removeAttribute("set"),t.setAttribute("params",b)},f=b=>{r(),t.setAttribute("seed",b)};return g`
    <dialog id="settings-dialog" aria-label="Settings" ${T(e)}>
      <h2>Settings</h2>
      <label ?hidden=${a}>
        Parameters
        <select id="params" @change=${N(m)}>
          ${Xl(Ip)}${ge(o?.params??"classroom")}
        </select>
        <small>
          The papers' constants can hide an algorithm on a small graph. The forest is the same with either set.
        </small>
      </label>
      <div id="settings">${d.map(b=>Fp(b,o?.settings??[],t))}</div>
      <label>
        Seed
        <input id="seed" type="number" min="0" .value=${q(c)} @change=${N(f)} />
        <small>The same seed makes the same random choices.</small>
      </label>
      ${tt()}
    </dialog>`}function Fp(i,e,t){let{name:r,about:n}=i,o=`${r}=`,a=e.find(m=>m.startsWith(o))?.slice(o.length)??"",c=({currentTarget:m})=>{let f=m;if(!f.reportValidity())return;let w=(t.getAttribute("set")?.split(/\s+/)??[]).filter(y=>!y.startsWith(o));t.setAttribute("set",[...w,o+f.value].join(" "))},d="choices"in i?g`<select name=${r} @change=${c}>${Xl(i.choices)}${ge(a)}</select>`:g`<input name=${r} type="number" required min=${i.min} max=${i.max} .value=${q(a)} @change=${c} />`;return g`<label>${r}${d}<small>${n}</small></label>`}var Wp=8e3,Hp="http://127.0.0.1:8926/",Gp="The PRAM player has not started. It needs JavaScript and a web server: a page that is opened from disk cannot load it.";function Do(i){return Cr().protocol==="data:"?Hp:i.hasAttribute("data-page")?location.href.replace(/#.*/,""):new URL("index.html",Cr()).href}function Ql(i,e,t){let r=Cr();if(r.protocol==="data:")return;let n=`${i}#${new URLSearchParams({...t&&{challenge:t},...e})}`,o=Object.entries(e).map(([d,m])=>` ${d}="${Zl(m)}"`),a=[`<script type="module" src="${Zl(r.href)}"><\/script>`,`<pram-mst${o.join("")}>`,`  ${Gp}`,"</pram-mst>"].join(`
`),c=[n.length>Wp&&`The link has ${Wr(n.length)} characters, and some programs will cut it short.`,["127.0.0.1","localhost"].includes(r.hostname)&&"This address works only on your computer. For others, put pkg/ on a web host, or save the web page."];return{link:n,snippet:a,note:c.filter(Boolean).join(" ")}}function Zl(i){return i.replaceAll("&","&amp;").replaceAll('"',"&quot;").replaceAll("<","&lt;")}async function ed(i,e){let[t="",r="",n=""]=i.split(/<\/?style>/),o=Ui("iframe",{title:"Pages to print",ariaHidden:"true",tabIndex:-1});await new Promise(c=>{o.onload=c,e.replaceChildren(o)});let a=o.contentWindow;if(!a)throw new Error("this browser will not print from here; save the slides page, and print that");a.document.documentElement.innerHTML=t+n,a.document.adoptedStyleSheets=[Un(r,a)],a.print()}var Vp=500*2**20,ai,li,pt,fr,xs=class{constructor(e){u(this,pt);u(this,ai);u(this,li);h(this,ai,e)}async make(e,t){let{viewer:r,picture:n}=t;switch(e){case"svg":return[vs(t,o=>o.svg())];case"tex":return[vs(t,o=>o.tikz())];case"pdf":return[vs(t,o=>o.page())];case"png":return[await jp(t)];case"slides.html":case"slides.pdf":return l(this,pt,fr).call(this,Ie.slides(r,n));case"slides.tex":return l(this,pt,fr).call(this,Ie.beamer(r,n));case"gif":return l(this,pt,fr).call(this,Ie.gif(r,n,rd()));case"handout.html":return l(this,pt,fr).call(this,Ie.handout(r,n));case"worksheets.html":case"worksheets-key.html":{let{count:o,seed:a,site:c}=t.worksheets;return l(this,pt,fr).call(this,Ie.worksheets(r,o,a,c,e==="worksheets-key.html"))}case"html":return[await Bp(t)];case"jsonl":return l(this,pt,fr).call(this,Ie.trace(r))}}cancel(){s(this,li)?.abort()}};ai=new WeakMap,li=new WeakMap,pt=new WeakSet,fr=async function(e){this.cancel(),h(this,li,new AbortController);let t=[],r=0,o=await Mr(()=>{let a=e.take();if(r+=a?.length??0,r>Vp)throw new Error("this file would be larger than 500 MB; the command line has no such limit");return a&&t.push(new Blob([a])),!a},s(this,li).signal,()=>s(this,ai).progress("Writing the file\u2026",e.progress())).finally(()=>Ae(e));return o&&s(this,ai).clear(),o?t:void 0};function vs({viewer:i,picture:e},t){let r=new bt(i,e,!1);try{return t(r)}finally{Ae(r)}}async function jp(i){let e=rd();vs(i,r=>r.paint(e));let t=await new Promise(r=>e.canvas.toBlob(r));if(!t)throw new Error("this browser cannot make a PNG");return t}async function Bp({viewer:i,picture:e,state:t}){let{title:r}=i.about(),n=Object.entries({...t,theme:e.dark?"dark":"light"});return va(await td(Cr()),await td(Ln()),r,n)}async function td(i){let e=await fetch(i);if(!e.ok)throw new Error(`cannot fetch ${i}: status ${e.status}`);return new Uint8Array(await e.arrayBuffer())}function rd(){let i=Ui("canvas").getContext("2d",{willReadFrequently:!0});if(!i)throw new Error("this browser has no canvas to paint on");return i}function id(i,e,t){let{link:r="",snippet:n="",note:o}=i.addresses??{};return g`
    <div id="print-frame" ${T(e.printFrame)}></div>
    <dialog id="share-dialog" aria-label="Share" ${T(e.dialog)}>
      <h2>Share</h2>
      <div id="addresses" ?hidden=${!i.addresses}>
        <p>Both restore this graph, run, step and view.</p>
        <div class="row">
          <input id="link" aria-label="Link" readonly .value=${r} ${T(e.link)} />
          <button type="button" id="copy-link" @click=${()=>t.copy("link")}>Copy link</button>
        </div>
        <div class="row">
          <textarea id="snippet" rows="3" aria-label="Snippet to embed" readonly .value=${n}
            ${T(e.snippet)}></textarea>
          <button type="button" id="copy-snippet" @click=${()=>t.copy("snippet")}>Copy snippet</button>
        </div>
        <p id="share-note" role="status">${o}</p>
      </div>
      <h2>Save</h2>
      ${zp(i,t)}
      ${tt()}
    </dialog>`}function zp(i,{change:e,save:t}){let r=(a,c)=>g`<input id=${a} type="checkbox" .checked=${q(i[c])}
      @change=${zn(d=>e({[c]:d}))} />`,n=(a,c,d,m)=>g`<input id=${a} type="number" min=${d} max=${m} required .value=${q(i[c])}
      @input=${N(f=>e({[c]:f}))} />`,o=(a,c)=>g`<button type="button" value=${a} @click=${({currentTarget:m})=>{[...m.closest("fieldset")?.querySelectorAll("input")??[]].every(b=>b.reportValidity())&&t(a)}}>${c}</button>`;return g`
    <div id="exports">
      <label>${r("with-stage","stage")} The picture</label>
      <label>${r("with-code","code")} A step’s code</label>
      <label>${r("with-memory","memory")} Processors and memory</label>
      <label>${r("in-dark","dark")} Dark</label>
      <fieldset>
        <legend>What is on show</legend>
        <label>${r("with-narration","narration")} With its sentences</label>
        ${o("svg","SVG")}
        ${o("tex","TikZ")}
        ${o("png","PNG")}
        ${o("pdf","PDF")}
      </fieldset>
      <fieldset>
        <legend>Scene by scene</legend>
        <label>From ${n("first-press","firstScene",0,i.sceneCount)}</label>
        <label>to ${n("last-press","lastScene",0,i.sceneCount)}</label>
        <label>${r("with-beats","beats")} A slide for each beat of the motion</label>
        ${o("slides.pdf","PDF slides")}
        ${o("slides.tex","Beamer")}
        ${o("slides.html","Web slides")}
        ${o("gif","GIF")}
        ${o("handout.html","Handout")}
        <small>
          <span id="present-press">${`You are at ${i.scene}.`}</span>
          For a PDF, choose “Save as PDF” in the print dialog that opens.
        </small>
      </fieldset>
      <fieldset id="worksheets" ?hidden=${!i.hasWorksheets}>
        <legend>Questions on paper</legend>
        <label>Sheets ${n("sheets","sheetCount",1,200)}</label>
        <label>Set ${n("sheets-seed","sheetSeed",0,2**32-1)}</label>
        ${o("worksheets.html","Worksheets")}
        ${o("worksheets-key.html","Answer key")}
      </fieldset>
      <fieldset>
        <legend>The whole run</legend>
        ${o("html","Web page")}
        ${o("jsonl","Trace")}
        <small>The page plays from disk, with no network. The trace has every access, as JSON Lines.</small>
      </fieldset>
    </div>`}var Up={hasWorksheets:!0,scene:0,sceneCount:0,stage:!0,code:!0,memory:!1,narration:!1,dark:!1,beats:!1,firstScene:"",lastScene:"",sheetCount:"4",sheetSeed:"0"},Ot,gr,br,di,Dt,Ss,Ye,No,nd,sd,od,$s=class extends J{constructor({host:t,update:r},n,o,a){super(Up,r);u(this,Ye);u(this,Ot);u(this,gr);u(this,br);u(this,di);u(this,Dt,{dialog:C(),link:C(),snippet:C(),printFrame:C()});u(this,Ss,{change:t=>this.setState(t),copy:t=>l(this,Ye,nd).call(this,t),save:t=>l(this,Ye,sd).call(this,t)});h(this,Ot,t),h(this,gr,n),h(this,br,a),h(this,di,new xs(o))}open(){let t=l(this,Ye,No).call(this),[r=0,n=0]=s(this,gr).run()?.viewer.place()??[];this.setState({addresses:Ql(Do(s(this,Ot)),t,s(this,Ot).getAttribute("challenge")),hasWorksheets:!s(this,br).call(this).isProgram,scene:r,sceneCount:n,firstScene:String("range"in t?Math.min(1,n):0),lastScene:String(n)}),s(this,Dt).dialog.value?.showModal()}cancelSaving(){s(this,di).cancel()}template(){return L([this.state],()=>id(this.state,s(this,Dt),s(this,Ss)))}};Ot=new WeakMap,gr=new WeakMap,br=new WeakMap,di=new WeakMap,Dt=new WeakMap,Ss=new WeakMap,Ye=new WeakSet,No=function(){let{example:t,...r}=s(this,Ot).state,n=s(this,br).call(this);return{...!r.program&&{algorithm:n.algorithm},...!r.graph&&{example:t||n.example},...r}},nd=async function(t){let{addresses:r}=this.state;if(!r)return;s(this,Dt)[t].value?.select();let o=await navigator.clipboard?.writeText(r[t]).then(()=>!0,()=>!1)?"Copied.":"It is selected: press Ctrl+C or \u2318C to copy it.";this.setState({addresses:{...r,note:o}})},sd=async function(t){let r=s(this,gr).run();if(r){s(this,Dt).dialog.value?.close();try{let n=await s(this,di).make(t,l(this,Ye,od).call(this,r.viewer));if(!n)return;let o=s(this,Dt).printFrame.value;t.endsWith("pdf")?o&&await ed(await new Blob(n).text(),o):qn(`${r.about.algorithm}.${t}`,n)}catch(n){s(this,gr).fail(n)}}},od=function(t){let{state:r}=this,n=["stage","code","memory","narration"].filter(c=>r[c]),o=c=>Math.max(Math.trunc(Number(c))||0,0),a=[o(r.firstScene),o(r.lastScene)];return{viewer:t,picture:{panels:n.join(" "),dark:r.dark,beats:r.beats,explanations:a,speed:s(this,br).call(this).speed},worksheets:{count:Number(r.sheetCount),seed:Number(r.sheetSeed),site:Do(s(this,Ot))},state:l(this,Ye,No).call(this)}};var _r=()=>matchMedia("(prefers-reduced-motion: reduce)").matches,pi,ve,hi,it,Nt,It,wr,W,Io,sn,ci,on,ks=class{constructor(e,t){u(this,W);u(this,pi);u(this,ve);u(this,hi,C());u(this,it);u(this,Nt,{from:1,to:1,start:0,ms:0});u(this,It);u(this,wr,!1);h(this,pi,e),h(this,ve,t)}get beat(){return s(this,It)}get msLeft(){return Math.max(s(this,Nt).start+s(this,Nt).ms-performance.now(),0)}refresh(){h(this,wr,s(this,ve).viewer()?.isScripted()===!0),!s(this,wr)&&s(this,it)?.beats.length&&this.finish()}start(e){h(this,it,e>0?s(this,ve).viewer()?.motionPlan():void 0),l(this,W,ci).call(this,0,1,s(this,it)?l(this,W,sn).call(this):e)}finish(){this.start(0)}replay(){s(this,ve).pause(),l(this,W,on).call(this),l(this,W,ci).call(this,0,1,l(this,W,sn).call(this))}showStills(){s(this,wr)&&(l(this,W,on).call(this),l(this,W,ci).call(this,0,1,l(this,W,sn).call(this)))}nextStill(){let e=l(this,W,Io).call(this)%1;s(this,ve).pause(),l(this,W,on).call(this);let t=s(this,it)?.beats.find(r=>r.arrival>e)?.arrival??1;l(this,W,ci).call(this,e,t,_r()?0:(t-e)*l(this,W,sn).call(this))}tick(){let e=this.msLeft>0,t=l(this,W,Io).call(this),r=s(this,it)?.beats.find(({end:n})=>t<n);return s(this,hi).value&&(s(this,hi).value.valueAsNumber=t),r!==s(this,It)&&(h(this,It,r),s(this,pi).update()),{t:_r()?r?.arrival??1:t,isRunning:e}}template({frame:e,isEditing:t}){let r=n=>{s(this,ve).pause(),l(this,W,on).call(this),l(this,W,ci).call(this,Number(n),Number(n),0)};return g`
      <div id="motion" class=${s(this,wr)?"row":"row empty"}
        ?hidden=${t||e?.detail!=="story"||e.quiz!==null}>
        <button type="button" id="replay" class="link" aria-label="Replay" title="Play the motion again (R)"
          @click=${()=>this.replay()}>${D("replay")}<span>Replay</span></button>
        <button type="button" id="still" class="link" aria-label="Still by still"
          title="Go through the motion one still at a time (N)"
          @click=${()=>this.nextStill()}>${D("still")}<span>Still by still</span></button>
        <input id="motion-scrubber" type="range" min="0" max="1" step="any" value="1" aria-label="Place in the motion"
          aria-valuetext=${s(this,It)?.caption??"The end"} ${T(s(this,hi))}
          @input=${N(r)} @pointerup=${s(this,pi).focus} />
        <p id="beat" aria-live=${this.msLeft>0&&s(this,Nt).to===1?"off":"polite"}>${s(this,It)?.caption}</p>
      </div>`}};pi=new WeakMap,ve=new WeakMap,hi=new WeakMap,it=new WeakMap,Nt=new WeakMap,It=new WeakMap,wr=new WeakMap,W=new WeakSet,Io=function(){let{from:e,to:t,ms:r}=s(this,Nt);return r>0?t-(t-e)*this.msLeft/r:t},sn=function(){return(s(this,it)?.seconds??0)*1e3/s(this,ve).speed()},ci=function(e,t,r){h(this,Nt,{from:e,to:t,ms:r,start:performance.now()})},on=function(){s(this,ve).repaint(),s(this,ve).viewer()?.replay(),s(this,it)??h(this,it,s(this,ve).viewer()?.motionPlan())};var qp={line:"M2 7h22",arrow:"M2 7h21m-5-4 5 4-5 4",ring:"M7.5 7a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0",disc:"M7 7a6 6 0 1 0 12 0a6 6 0 1 0-12 0",dot:"M9.5 7a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",area:"M7 1h12a6 6 0 0 1 0 12H7A6 6 0 0 1 7 1",badge:"M3 1h20v12H3z",pill:"M10 1h6a6 6 0 0 1 0 12h-6a6 6 0 0 1 0-12",triangle:"M13 1l7 12H6z"};function Fo({form:i,tone:e,width:t,dash:r,meaning:n}){return g`
    <li>
      <svg class="${i} tone-${e}" viewBox="0 0 26 14" aria-hidden="true">
        <path d=${qp[i]} stroke-width=${i==="ring"?t*.7:t}
          stroke-dasharray=${r?.join(" ")??_} />
      </svg>${n}
    </li>`}var ad=1.6;function ld(i,e,t,r,n,o){return g`
    <section id="stage-panel" class="card" ?hidden=${!i.panels.has("stage")}>
      <div id="stage-bar">
        ${Kp(i,o)}
        <ul id="marks" aria-label="Legend" class=${n.beat?"of-beat":_} ?hidden=${i.isEditing}>
          ${L([e],()=>e.map(Fo))}${r.resetItem()}
          ${n.beat?g`<li id="beat-marks"><ul>${n.beat.legend.map(Fo)}</ul></li>`:_}
        </ul>
        ${Bi(i)?Xp(t):_}
      </div>
      ${r.statusLine()}
      <div class="surface">
        <canvas id="stage" role="img" aria-label="The picture that the narration describes"
          ${T(t.refs.stage)}></canvas>
        ${r.hint(i)}
      </div>
      ${n.template(i)}
    </section>`}function Kp(i,{go:e,nextSeed:t,verifyTree:r}){let{about:n,frame:o,isEditing:a}=i,c=d=>e({pin:o?.pinned&&o.view===d?null:d});return g`
    <div id="stage-tools" ?hidden=${!Bi(i)}>
      <div id="views" ?hidden=${a}>${Fr(n?.views??[],o?.view,c)}</div>
      <button type="button" id="unpin" class="link" title="Let the view follow the algorithm again"
        ?hidden=${a||!o?.pinned} @click=${()=>e({pin:null})}>Unpin</button>
      ${Yp(i,e)}
      <button type="button" id="coins" class="link" title="Run again with another seed"
        ?hidden=${a||!n?.flipsCoins}
        @click=${t}>${n?.takesGraph?"New coins":"Another seed"}</button>
      <button type="button" id="propose" class="link" ?hidden=${a||!n?.takesTree}
        @click=${()=>e({draft:!o?.drafting})}>${o?.drafting?"Cancel":"Your tree\u2026"}</button>
      <button type="button" id="submit-tree" class="primary" aria-disabled=${!o?.draft} ?hidden=${!o?.drafting}
        @click=${()=>o?.draft&&r(o.draft)}>Verify it</button>
    </div>`}function Yp({frame:i,isEditing:e},t){let[{label:r,stops:n},o]=i?.slider??[{label:"Slider",stops:[""]},0];return g`
    <label id="slider" ?hidden=${e||!i?.slider}>
      <span id="slider-label">${r}</span>
      <input id="slider-input" type="range" min="0" max=${n.length-1} .value=${q(String(o))}
        aria-valuetext=${n[o]} @input=${N(a=>t({slide:Number(a)}))} />
      <span id="slider-stop" aria-hidden="true">${n[o]}</span>
    </label>`}function Xp(i){return g`
    <div class="zoom">
      <button type="button" id="stage-in" aria-label="Zoom into the picture" title="Zoom in"
        @click=${()=>i.zoom(ad)}>${D("plus")}</button>
      <button type="button" id="stage-out" aria-label="Zoom out of the picture" title="Zoom out"
        @click=${()=>i.zoom(1/ad)}>${D("minus")}</button>
      <button type="button" id="stage-fit" aria-label="Show all of the picture" title="Show all"
        @click=${()=>i.fit()}>${D("fit")}</button>
    </div>`}var dd=12,Jp={ArrowUp:1,ArrowDown:-1},Zp="The weights are fixed during an exercise.",ui,he,mi,Ft,yr,Ee,Xe,te,Wo,Ho,Go,cd,As,Ts=class extends J{constructor(t,r,n){super({status:"",hasChanges:!1},t.update);u(this,te);u(this,ui);u(this,he);u(this,mi);u(this,Ft);u(this,yr,!1);u(this,Ee);u(this,Xe);h(this,ui,t),h(this,he,r),h(this,mi,n),t.host.addEventListener("blur",()=>l(this,te,Wo).call(this))}get isPointedAt(){return this.state.label!==void 0}point(t){h(this,Ft,t),l(this,te,Wo).call(this)}followCursor(){h(this,Ft,void 0),h(this,Xe,void 0),h(this,yr,!0),this.refresh()}forget(){h(this,Ee,void 0),h(this,Ft,void 0),h(this,yr,!1),h(this,Xe,void 0)}refresh(){let t=s(this,he).run()?.viewer,r=t?.hasFixedWeights()||s(this,Ee)?void 0:s(this,Ft);l(this,te,As).call(this,{label:r&&t?.weightAt(r.x,r.y),status:s(this,Ee)?this.state.status:l(this,te,cd).call(this),hasChanges:t?.weights()!==void 0})}grab(t){let r=s(this,he).run()?.viewer,n=r?.weightAt(t.x,t.y)?.edge;if(!r||n===void 0)return;let o=r.weightOf(n),a=o,c=!1,d=f=>{s(this,Ee)===m&&(h(this,Ee,void 0),c&&f!==r.weightOf(n)&&s(this,he).setWeight(n,f),this.refresh())},m={move:({x:f,y:b})=>{if(s(this,Ee)!==m)return;let w=c||Math.abs(b)>=Math.max(dd,Math.abs(f));if(r.hasFixedWeights())return l(this,te,As).call(this,{status:w?Zp:""});if(!w)return;c||s(this,mi).call(this),c=!0,h(this,Ft,void 0);let y=r.steppedWeight(n,o,Math.trunc(-b/dd)),$=r.isQuick();y!==a&&$&&s(this,he).setWeight(n,y),a=y;let F=r.weightInWords(n,a)+($?"":" Let go to run again.");l(this,te,As).call(this,{label:void 0,status:F})},finish:()=>(d(a),c),cancel:()=>d(o)};return h(this,Ee,m),m}handleKey(t){if(t==="Escape"&&s(this,Ee))return s(this,Ee).cancel(),!0;let[r,n,o]=[s(this,he).run()?.viewer,l(this,te,Ho).call(this),Jp[t]];return!r||n===void 0||!o?!1:(s(this,mi).call(this),h(this,Xe,{edge:n,weight:r.steppedWeight(n,l(this,te,Go).call(this,n),o)}),s(this,he).setWeight(n,s(this,Xe).weight),this.refresh(),!0)}resetItem(){return this.state.hasChanges?g`
      <li>
        <button type="button" id="reset-weights" class="link" title="Give every edge its original weight"
          @click=${()=>{s(this,ui).host.removeAttribute("weights"),s(this,ui).focus()}}>Reset weights</button>
      </li>`:_}statusLine(){return g`<span id="weight-status" aria-live="polite">${this.state.status}</span>`}hint({isEditing:t}){let{label:r}=this.state;return!r||t?_:g`
      <div id="weight-hint" aria-hidden="true" data-edge=${r.edge}
        ${ce("--x",r.x)} ${ce("--y",r.y)}>
        <div><span>Drag up or down</span></div>
      </div>`}};ui=new WeakMap,he=new WeakMap,mi=new WeakMap,Ft=new WeakMap,yr=new WeakMap,Ee=new WeakMap,Xe=new WeakMap,te=new WeakSet,Wo=function(){h(this,yr,!1),h(this,Xe,void 0),this.refresh()},Ho=function(){let t=s(this,he).run()?.viewer;return s(this,yr)&&!t?.hasFixedWeights()?t?.weightAtCursor():void 0},Go=function(t){return(s(this,Xe)?.edge===t&&s(this,he).isRecording()?s(this,Xe)?.weight:s(this,he).run()?.viewer.weightOf(t))??0},cd=function(){let t=l(this,te,Ho).call(this);return t===void 0?"":s(this,Xe)?s(this,he).run()?.viewer.weightInWords(t,l(this,te,Go).call(this,t))??"":"The up and down arrows change this weight."},As=function(t){let r=n=>JSON.stringify(t[n])===JSON.stringify(this.state[n]);Object.keys(t).every(r)||this.setState(t)};var Qp=10,fi,an,ln,Rs=class{constructor(e){u(this,fi);u(this,an,C());u(this,ln,"");h(this,fi,e)}reveal(e){let t=s(this,an).value,r=JSON.stringify(e?.lines.map(({tokens:o})=>o.map(({text:a})=>a).join(""))),n=t?.querySelector(".lit");t&&n?t.scrollTop=n.offsetTop-(t.clientHeight-n.offsetHeight)/2:t&&r!==s(this,ln)&&(t.scrollTop=0),h(this,ln,r)}template(e){let t=Ir(e);if(!t)return _;let{go:r}=s(this,fi),n=e.frame?.follow!=null&&!e.frame.quiz;return g`
      <section id="step-code" class="card">
        <div class="row">
          <h2>${t.title}</h2>
          <span class="spacer"></span>
          <span id="followed" class="caption">values for ${/^\d/.test(t.processor)?"processor ":""}<b>${t.processor}</b></span>
          <button type="button" id="follow" class="link" ?hidden=${!t.absence}
            @click=${()=>r("follow")}>Follow it</button>
          <button type="button" id="unfollow" class="link" ?hidden=${!n}
            @click=${()=>r("deselect")}>Let go</button>
        </div>
        <p id="absence" class="caption" ?hidden=${!t.absence}>${t.absence}</p>
        <ol id="step-lines" class=${t.lines.length<=Qp?"short":""} tabindex="0" aria-label="The step’s code" translate="no" ${T(s(this,an))}>
          ${t.lines.map((o,a)=>eh(o,a===t.lit,s(this,fi)))}
        </ol>
        <p id="exclusive" class="caption" ?hidden=${!t.reason}><b>Why no conflict:</b> ${t.reason}</p>
        ${_s(e.frame)}
      </section>`}};fi=new WeakMap,an=new WeakMap,ln=new WeakMap;function eh(i,e,t){let{indent:r,tokens:n,isReached:o,accesses:a,outcome:c,crowd:d}=i;return g`
    <li class="${e?"lit":""} ${o?"":"unreached"}" aria-current=${e?"step":_}>
      <span class="cycles">${a.map(m=>rh(m,t))}</span>
      <span class="line">
        <code ${ce("--indent",r)}>${n.map(th)}</code>
        <span class="values">
          ${a.map(m=>ih(m,t))}
          ${c===null?_:g`<b class="outcome">${c}</b>`}
          ${d===null?_:g`<span class="crowd">${d}</span>`}
        </span>
      </span>
    </li>`}function th({text:i,isKeyword:e,isArray:t,isLit:r}){let n=[e&&"keyword",t&&"array",r&&"now"].filter(Boolean).join(" ");return g`<span class=${n}>${i}</span>`}function rh({cycle:i,isWrite:e},{go:t}){let r=`Cycle ${i+1}, a ${e?"write":"read"}`;return g`<button type="button" class=${e?"write":"read"} aria-label=${r} title=${r}
    @click=${()=>t({cycle:i})}>${i+1}</button>`}function ih({cycle:i,isWrite:e,cell:t,value:r},{go:n}){return t===null?_:e?g`<span class="access write">${t} ← <b>${r}</b></span>`:g`<button type="button" class="access read" title="Where did this value come from?"
    @click=${()=>n({origin:i})}>${t} = <b>${r}</b></button>`}var pd=5e3,dn,Es=class extends J{constructor(t){super({picture:[],accesses:[]},t);u(this,dn,C())}open({stage:t,accesses:r}={stage:[],accesses:[]}){this.setState({picture:hd(t),accesses:hd(r)}),s(this,dn).value?.showModal()}template(){let{picture:t,accesses:r}=this.state,n=o=>L([o],()=>o.map(a=>g`<li>${a}</li>`));return g`
      <dialog id="words-dialog" aria-label="This step as text" ${T(s(this,dn))}>
        <h2>The picture</h2>
        <ul id="stage-words" tabindex="0" aria-label="The picture">${n(t)}</ul>
        <h2>The accesses of the step</h2>
        <ul id="memory-words" tabindex="0" aria-label="The accesses">${n(r)}</ul>
        ${tt()}
      </dialog>`}};dn=new WeakMap;function hd(i){let e=i.length-pd;return e>0?[...i.slice(0,pd),`And ${e} more.`]:i}function ud({about:i,frame:e,panels:t},r,n){let{preview:o,refs:a}=r;return g`
    <div id="timeline-panel" ?hidden=${!t.has("timeline")}>
      <div class="surface">
        <canvas id="timeline" role="img" aria-label="Timeline: the spans of the run, over each step's processors"
          ${T(a.timeline)}></canvas>
        <div id="preview-box" class="card" ?hidden=${!o} ${ce("--at",o?.fraction??0)}>
          <canvas id="preview" ${T(a.preview)}></canvas><span id="preview-caption">${o?.caption}</span>
        </div>
      </div>
      <div id="jumps">
        ${L([i,e],()=>nh(i,e,n))}
        ${L([i],()=>sh(i?.moments??[],n))}
      </div>
    </div>`}function nh(i,e,{go:t}){let r=({currentTarget:n})=>{let o=n.valueAsNumber,a=Number.isNaN(o)?e?.step??0:Math.trunc(o);t({step:Math.min(Math.max(a,0),i?.steps??0)})};return g`
    <label>
      Step
      <input id="step" type="number" min="0" max=${i?.steps??_} .value=${q(e?String(gs(e)):"")}
        @change=${r} />
      <span id="steps">${i&&`of ${Wr(i.steps)}`}</span>
    </label>`}function sh(i,{go:e}){let t=({currentTarget:r})=>{let n=r;e({step:Number(n.value)}),n.selectedIndex=0};return g`
    <select id="moments" aria-label="Jump to a notable moment" ?hidden=${i.length===0} @change=${t}>
      <option disabled selected>Jump to…</option>
      ${X(i.map(([r,n])=>({value:String(n),label:`${r} (step ${n})`})))}
    </select>`}function jo(i,e,t){let r=new Map,n=0,o=!1,a,c=()=>{a?.drag.cancel(),a=void 0};i.addEventListener("pointerdown",m=>{if(m.button!==0)return;let f=e(m);i.setPointerCapture(m.pointerId),r.set(m.pointerId,f),n=r.size===1?0:4,o=m.pointerType==="touch"&&t.ignoresOneFinger?.()===!0,t.point(r.size===1&&!o?f:void 0),t.press?.(f),c();let b=r.size===1?t.grab?.(f):void 0;a=b&&{drag:b,from:m}}),i.addEventListener("pointermove",m=>{let[f,b]=[e(m),r.get(m.pointerId)];if(!b)return t.point(f);n=Math.max(n,Vo(f,b)),n>=4&&r.set(m.pointerId,f);let w=[...r].find(([y])=>y!==m.pointerId)?.[1];w?t.zoom?.(Vo(f,w)/Math.max(Vo(b,w),1),w):a?a.drag.move({x:m.clientX-a.from.clientX,y:m.clientY-a.from.clientY}):n>=4&&!o&&t.drag({x:f.x-b.x,y:f.y-b.y},f)}),i.addEventListener("pointerup",m=>{if(!r.delete(m.pointerId))return;let f=a?.drag.finish();a=void 0,f?m.stopPropagation():o||(n<4?t.click:t.drop)?.()}),i.addEventListener("pointercancel",m=>r.delete(m.pointerId)&&c()),i.addEventListener("pointerleave",()=>t.point(void 0));let d=m=>{let f=m.ctrlKey||i.getRootNode().host.matches(":focus-within");if(!t.zoom||!f)return;m.preventDefault();let b=m.deltaY*(m.deltaMode===WheelEvent.DOM_DELTA_PIXEL?1:30);t.zoom(Math.exp(-Math.max(-150,Math.min(b,150))/400),e(m))};i.addEventListener("wheel",d,{passive:!1})}function Vo(i,e){return Math.hypot(i.x-e.x,i.y-e.y)}var Bo=["stage","memory","timeline"],oh=14,ah=.55,lh=450,H,vr,cn,pn,hn,ut,un,mn,mt,x,Je,ht,Ps,zo,Uo,Ms,qo,Cs,Ko,Yo,md,Ls=class{constructor(e){u(this,x);oe(this,"refs",{stage:C(),memory:C(),timeline:C(),preview:C()});u(this,H);u(this,vr);oe(this,"editor");u(this,cn);u(this,pn,"");u(this,hn);u(this,ut,!0);u(this,un,{start:0,ms:0});u(this,mn,!0);u(this,mt);h(this,H,e)}get spoken(){return s(this,pn)}get preview(){return s(this,mt)}bind(){l(this,x,Yo).call(this,"stage"),l(this,x,Yo).call(this,"memory"),l(this,x,md).call(this);let e=new ResizeObserver(()=>this.repaint());for(let t of Bo)e.observe(l(this,x,Je).call(this,t))}watchScreen(e){let t=()=>{this.repaint(),matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change",t,{signal:e,once:!0})};t()}open(e){if(h(this,vr,e),!e)for(let t of[...Bo,"preview"])l(this,x,Je).call(this,t).width=0;this.animate(0)}moveCursor(e,t){s(this,H).motion.finish(),h(this,cn,e),h(this,pn,l(this,x,ht).call(this,e)?.moveCursor(e,t)??""),s(this,H).onPoint(),l(this,x,Ps).call(this,e)?.followCursor(),this.repaint()}click(e=s(this,cn)??"stage"){try{l(this,x,ht).call(this,e)?.click()}catch(t){s(this,H).fail(t)}s(this,H).onInput(),s(this,H).motion.start(_r()?0:lh),this.repaint()}zoom(e,t){let r=l(this,x,Je).call(this,"stage"),{x:n,y:o}=t??l(this,x,qo).call(this,r.clientWidth/2,r.clientHeight/2);s(this,H).motion.finish(),l(this,x,ht).call(this,"stage")?.zoom(e,n,o),this.repaint()}fit(){l(this,x,ht).call(this,"stage")?.fit(),this.repaint()}animate(e){h(this,un,{start:performance.now(),ms:e}),s(this,H).motion.start(e),h(this,ut,!0),l(this,x,Uo).call(this)}repaint(){h(this,ut,!0),l(this,x,zo).call(this)}};H=new WeakMap,vr=new WeakMap,cn=new WeakMap,pn=new WeakMap,hn=new WeakMap,ut=new WeakMap,un=new WeakMap,mn=new WeakMap,mt=new WeakMap,x=new WeakSet,Je=function(e){let t=this.refs[e].value;if(!t)throw new Error(`the ${e} canvas has not been rendered`);return t},ht=function(e){return e==="stage"&&this.editor||s(this,vr)},Ps=function(e){return e==="stage"&&!this.editor?s(this,H).weights:void 0},zo=function(){s(this,hn)??h(this,hn,requestAnimationFrame(()=>{h(this,hn,void 0);try{l(this,x,Uo).call(this)}catch(e){s(this,H).fail(e)}}))},Uo=function(){let e=s(this,vr);if(!e)return;let{start:t,ms:r}=s(this,un),n=r>0?Math.min((performance.now()-t)/r,1):1,o=s(this,H).motion.tick(),a=getComputedStyle(l(this,x,Je).call(this,"stage")).colorScheme==="dark",c=f=>l(this,x,Ko).call(this,f,l(this,x,Cs).call(this),(b,w,y)=>l(this,x,ht).call(this,f)?.paint(f,b,w,y,a,f==="stage"?o.t:n)),d=f=>(f==="stage"||!s(this,mn))&&e.isMoving(f);Bo.filter(f=>s(this,ut)||d(f)).forEach(c);let m=s(this,mt);if(m&&s(this,ut)&&l(this,x,Ko).call(this,"preview",l(this,x,Cs).call(this)*ah,(f,b,w)=>{l(this,x,Ms).call(this,m.fraction,e.preview(m.fraction,f,b,w,a))}),s(this,ut)){let f=l(this,x,Je).call(this,"stage").clientHeight;s(this,H).onPaint(),l(this,x,Je).call(this,"stage").clientHeight!==f&&c("stage")}h(this,ut,!1),h(this,mn,n===1),(n<1||o.isRunning)&&l(this,x,zo).call(this)},Ms=function(e,t=s(this,mt)?.caption??""){let r=s(this,mt);h(this,mt,e===void 0?void 0:{fraction:e,caption:t}),(r?.fraction!==e||r?.caption!==s(this,mt)?.caption)&&s(this,H).update()},qo=function(e,t){let r=l(this,x,Cs).call(this);return{x:e/r,y:t/r}},Cs=function(){return Number.parseFloat(getComputedStyle(l(this,x,Je).call(this,"stage")).fontSize)/oh},Ko=function(e,t,r){let n=l(this,x,Je).call(this,e),{clientWidth:o,clientHeight:a}=n,c=n.getContext("2d");if(!c||o===0||a===0)return;let d=devicePixelRatio*Math.min(Math.max(Math.round(10*n.getBoundingClientRect().width/o)/10,1),3),[m,f]=[Math.round(o*d),Math.round(a*d)];(n.width!==m||n.height!==f)&&Object.assign(n,{width:m,height:f}),c.setTransform(t*m/o,0,0,t*f/a,0,0),c.direction="ltr",r(c,o/t,a/t)},Yo=function(e){let t=l(this,x,Je).call(this,e);jo(t,r=>l(this,x,qo).call(this,r.offsetX,r.offsetY),{point:r=>{l(this,x,ht).call(this,e)?.point(e,r?.x,r?.y)&&(this.repaint(),s(this,H).onPoint());let n=l(this,x,Ps).call(this,e);n?.point(r),t.style.cursor=n?.isPointedAt?"ns-resize":l(this,x,ht).call(this,e)?.cursor()??""},grab:r=>(s(this,H).motion.finish(),this.repaint(),l(this,x,Ps).call(this,e)?.grab(r)),click:()=>this.click(e),drag:r=>{l(this,x,ht).call(this,e)?.drag(e,r.x,r.y),this.repaint()},drop:s(this,H).onInput,zoom:e==="stage"?(r,n)=>this.zoom(r,n):void 0,ignoresOneFinger:s(this,H).stepsByTouch})},md=function(){let e=l(this,x,Je).call(this,"timeline"),t=({x:n})=>Math.min(Math.max((n-2)/(e.clientWidth-4),0),1),r=n=>{l(this,x,Ms).call(this,void 0),s(this,H).go({scrub:t(n)})};jo(e,n=>({x:n.offsetX,y:n.offsetY}),{point:n=>{l(this,x,Ms).call(this,n&&s(this,vr)&&t(n)),this.repaint()},press:r,drag:(n,o)=>r(o)})};var fd={ArrowRight:"forward",PageDown:"forward",ArrowLeft:"back",PageUp:"back",ArrowDown:"into",ArrowUp:"out",Home:"start",End:"end",Escape:"deselect"},gd={",":["stage",-1],".":["stage",1],"<":["memory",-1],">":["memory",1]},bd={"+":1,"=":1,"-":-1};function wd(i,{canvases:e,editor:t,presenting:r,weights:n,motion:o}){let{host:a}=i;function c(d,m){if(t.isOpen&&t.handleKey(d))return!0;if(d.ctrlKey||d.metaKey||d.altKey)return!1;let{key:f}=d;if(n.handleKey(f))return!0;if(gd[f])e.moveCursor(...gd[f]);else if(f==="Enter"&&m===a)e.click();else if(f==="f"||f==="Escape"&&r.isOn)r.toggle();else if(fd[f])i.go(fd[f]);else if(f==="r"&&!t.isOpen)o.replay();else if(f==="n"&&!t.isOpen)o.nextStill();else if(f==="?")i.openDialog("help");else if(f==="t")i.openDialog("text");else if(bd[f]&&r.isOn)r.resizeText(bd[f]);else if(f===" "&&!m.matches("button, summary"))i.togglePlay();else return!1;return!0}a.addEventListener("keydown",d=>{let[m]=d.composedPath();if(!(m instanceof Element))return;if(m.matches("input, select, textarea")&&!d.key.startsWith("Page")||m.closest("dialog"))return d.stopPropagation();c(d,m)&&(d.preventDefault(),d.stopPropagation())})}function _d(i,e){let t=!1;for(let o of["pointerdown","keydown"])i.addEventListener(o,()=>{t=o==="pointerdown"});let r=(o,a)=>{let c=o.composedPath();return c.slice(0,c.indexOf(i)).some(d=>d instanceof Element&&d.matches(a))},n=o=>a=>{r(a,o)&&!r(a,"dialog")&&t&&!i.querySelector("dialog[open]")&&e()};i.addEventListener("change",n("select")),i.addEventListener("click",n("button")),i.addEventListener("close",({target:o})=>t&&!o.open&&e(),{capture:!0})}function yd(i,e){let{frame:t,panels:r}=i,n={dark:i.isDark,editing:i.isEditing,conflict:t?.conflicts,broken:e.isBroken,asking:t?.quiz},o=Object.entries(n).flatMap(([a,c])=>c?[a]:[]);return g`
    ${e.printout}
    <div id="player" class="palette ${o.join(" ")}" data-memory=${t?.isStrip?"strip":"whole"}
      ${ce("--text-scale",e.textScale)}>
      ${e.menuBar}
      ${e.notice}
      ${e.safeguards}
      ${e.narration}
      <span id="spoken" aria-live="polite">${e.spoken}</span>
      <div id="middle" ?hidden=${!r.has("stage")&&!r.has("pseudocode")&&!Ir(i)}>
        ${e.stage}
        ${e.pseudocode}
        ${e.stepCode}
        ${e.editor}
      </div>
      ${e.memory}
      <footer ?hidden=${!r.has("timeline")&&!ao(i)}>
        ${e.timeline}
        ${e.controls}
      </footer>
      ${e.presenting}
      ${e.dialogs}
    </div>`}var vd={story:1300,steps:550,cycles:400},dh={story:22,steps:6,cycles:6},ch=1200,ph=400,Xo=.25,Jo=16,Wt,xr,gn,gi,$r,Ht,bn,nt,Zo,fn,Os=class{constructor(e,t,r,n,o){u(this,nt);oe(this,"speed",1);oe(this,"offeredSpeeds",[Xo,.5,1,2,4,Jo]);u(this,Wt);u(this,xr);u(this,gn);u(this,gi);u(this,$r);u(this,Ht);u(this,bn,!0);h(this,Wt,e),h(this,xr,t),h(this,gn,r),h(this,gi,n),h(this,$r,o)}get isPlaying(){return s(this,Ht)!==void 0}readSpeed(){let e=s(this,Wt).getAttribute("speed")??"1",t=Number(e)>=Xo&&Number(e)<=Jo;return this.speed=t?Number(e):1,this.offeredSpeeds.includes(this.speed)||this.offeredSpeeds.push(this.speed),s(this,gi).call(this),t?void 0:`the speed \`${e}\` is not a number from ${Xo} to ${Jo}`}autoplay(){s(this,Wt).hasAttribute("autoplay")&&l(this,nt,fn).call(this,ch)}setVisible(e){h(this,bn,e)}play(){this.isPlaying||l(this,nt,Zo).call(this)}pause(){l(this,nt,fn).call(this,void 0)}toggle(){this.isPlaying?this.pause():this.play()}motionMs(){return _r()?0:vd[s(this,xr).call(this)?.detail??"story"]/this.speed}};Wt=new WeakMap,xr=new WeakMap,gn=new WeakMap,gi=new WeakMap,$r=new WeakMap,Ht=new WeakMap,bn=new WeakMap,nt=new WeakSet,Zo=function(){l(this,nt,fn).call(this,250);let e=s(this,Ht);if(!s(this,bn)&&s(this,Wt).hasAttribute("autoplay"))return;s(this,gn).call(this,s(this,xr).call(this)?.atEnd?"start":"nextOrBreak");let t=s(this,xr).call(this);if(!t||s(this,Ht)!==e)return;_r()&&s(this,$r).showStills();let r=dh[t.detail]*t.narration.length,n=t.quiz!==null||t.atBreak||t.atEnd&&!s(this,Wt).hasAttribute("loop"),o=s(this,$r).msLeft+ph/this.speed,a=Math.max((vd[t.detail]+r)/this.speed,s(this,$r).msLeft&&o);l(this,nt,fn).call(this,n?void 0:a)},fn=function(e){let t=this.isPlaying;clearTimeout(s(this,Ht)),h(this,Ht,e===void 0?void 0:setTimeout(()=>l(this,nt,Zo).call(this),e)),this.isPlaying!==t&&s(this,gi).call(this)};function xd(i,e){let t=!1,r=!1;return()=>{if(r=!0,!t){t=!0;try{for(;r;)r=!1,eo(e(),i)}finally{t=!1}}}}var $d=`/* Generated from src/scene/color.rs. */
:root, .palette { --page: #f4f6f9; --paper: #ffffff; --wash: #e9edf3; --faint: #d5dbe5; --line: #98a3b6; --muted: #566178; --ink: #1d2433; --read: #0072b2; --write: #c85200; --write-text: #b04800; --good: #007d5b; --good-text: #006e50; --trial: #856000; --conflict: #b3104f; --focus: #7a3fd1; --current: #ffe096; }
.palette.dark { --page: #10141c; --paper: #1a202c; --wash: #283142; --faint: #3b465a; --line: #717e96; --muted: #a6b0c2; --ink: #e8ecf3; --read: #56b4e9; --write: #f5923e; --write-text: #f5923e; --good: #3ecf9f; --good-text: #3ecf9f; --trial: #e6cf3e; --conflict: #ff6b9d; --focus: #c4a1ff; --current: #6b5416; }
@media screen and (prefers-color-scheme: dark) { :root { --page: #10141c; --paper: #1a202c; --wash: #283142; --faint: #3b465a; --line: #717e96; --muted: #a6b0c2; --ink: #e8ecf3; --read: #56b4e9; --write: #f5923e; --write-text: #f5923e; --good: #3ecf9f; --good-text: #3ecf9f; --trial: #e6cf3e; --conflict: #ff6b9d; --focus: #c4a1ff; --current: #6b5416; } }
`;var Sd=`dialog {
  width: min(44em, 92vw);
  padding: var(--space-5);
  border: 1px solid var(--faint);
  border-radius: var(--radius-l);
  background: var(--paper);
  color: inherit;
}

dialog::backdrop {
  background: #0006;
}

dialog h2 {
  font-size: var(--text-xl);
}

dialog > * + :not(form) {
  margin-block: var(--space-3) 0;
}

dialog .close {
  position: absolute;
  top: var(--space-5);
  right: var(--space-5);
}
`;var kd=`/* The look of the plain elements, and the classes that several panels use. */

* {
  box-sizing: border-box;
  min-width: 0;
}

h1,
h2,
p {
  margin: 0;
}

h2 {
  flex: none;
  font-size: var(--text-m);
}

small {
  color: var(--muted);
}

:where(#player) svg {
  flex: none;
  width: 1em;
  height: 1em;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.8;
  stroke-linecap: round;
  stroke-linejoin: round;
}

svg.filled {
  fill: currentColor;
}

button,
select,
input,
textarea {
  border: 1px solid var(--faint);
  border-radius: var(--radius-m);
  padding: 0 var(--space-3);
  background: var(--paper);
  color: inherit;
  font: inherit;
}

button,
select,
input {
  height: 2.05em;
}

textarea {
  width: 100%;
  padding: var(--space-3);
  font-family: var(--mono);
  resize: vertical;
}

button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: var(--space-2);
  white-space: nowrap;
  cursor: pointer;
}

button:hover {
  background: var(--wash);
}

button[aria-pressed="true"],
button.primary {
  border-color: var(--ink);
  background: var(--ink);
  color: var(--paper);
}

button:disabled,
button[aria-disabled="true"] {
  opacity: 0.45;
  cursor: default;
}

button.link,
button.close,
.zoom button {
  height: 1.55em;
  padding: 0 var(--space-2);
  border-color: transparent;
  background: none;
}

button.link {
  color: var(--read);
}

button.link[aria-pressed="true"] {
  background: var(--read);
  color: var(--paper);
}

:focus-visible {
  outline: 2px solid var(--focus);
  outline-offset: -1px;
}

.row {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}

.spacer {
  flex: 1;
}

.card {
  border: 1px solid var(--faint);
  border-radius: var(--radius-l);
  background: var(--paper);
}

.caption {
  color: var(--muted);
  font-size: var(--text-s);
  overflow-wrap: anywhere;
}

.zoom {
  display: flex;
  flex: none;
  align-items: center;
  color: var(--muted);
}

.surface {
  position: relative;
  flex: 1;
}

.surface > canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  touch-action: none;
}

/* The colour of a mention, and of a mark in the legend. */
.tone-ink {
  --tone: var(--ink);
}

.tone-line,
.tone-muted {
  --tone: var(--muted);
}

svg.tone-line {
  --tone: var(--line);
}

.tone-read {
  --tone: var(--read);
}

.tone-write {
  --tone: var(--write-text);
}

.tone-good {
  --tone: var(--good-text);
}

.tone-trial {
  --tone: var(--trial);
}

.tone-conflict {
  --tone: var(--conflict);
}

.tone-focus {
  --tone: var(--focus);
}
`;var Ad=`#controls {
  display: flex;
  justify-content: space-between;
  gap: var(--space-3);
}

#play {
  width: 5.6em;
}

#press {
  padding: 0 var(--space-2);
  color: var(--muted);
  white-space: nowrap;
}

#details {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}

@container (width < 900px) {
  #controls {
    display: contents;
  }

  #transport {
    position: sticky;
    z-index: 1;
    bottom: 0;
    padding: var(--space-1) 0;
    background: var(--page);
  }

  #next {
    flex: 1 0 auto;
    max-width: 12em;
  }

  /* An exercise's score is too long for the row of buttons on a phone. */
  #transport.scored {
    flex-wrap: wrap;
  }

  #depth {
    flex-wrap: wrap;
    order: 1;
  }
}
`;var Td=`#editor-panel {
  display: flex;
  flex: 1.2 1 0;
  flex-direction: column;
  gap: var(--space-2);
  padding: var(--space-3);
}

#editor-panel .row {
  flex-wrap: wrap;
}

#label {
  width: 7em;
}

#editor-text {
  flex: 1;
  min-height: 6em;
  resize: none;
}

#editor-error {
  color: var(--conflict);
  white-space: pre-line;
}

#editor-draft {
  color: var(--muted);
}

@container (width < 900px) {
  #editor-panel {
    flex: none;
    height: 23em;
  }
}
`;var Rd=`#graph-dialog {
  width: min(64em, 94vw);
}

#graph-source {
  color: var(--muted);
  overflow-wrap: anywhere;
}

#import > * + * {
  margin-block: var(--space-3) 0;
}

#import .row {
  flex-wrap: wrap;
  gap: var(--space-2) var(--space-5);
}

#import label {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}

#import-warnings {
  padding: var(--space-2) var(--space-3);
  border-left: 0.3em solid var(--write);
  background: var(--wash);
  list-style: none;
}

#import-warnings:empty,
#graph-error:empty {
  display: none;
}

#graph-error {
  color: var(--conflict);
}

#import-warnings,
#import-summary,
#graph-error {
  overflow-wrap: anywhere;
}

#import-panes {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-4);
}

#import-panes > * {
  flex: 1 1 17em;
  min-width: 0;
  height: 13.5em;
  margin: 0;
  border: 1px solid var(--faint);
  border-radius: var(--radius-m);
}

#import-scroller {
  flex-basis: 32em;
  overflow: auto;
}

#import-figure {
  display: flex;
  flex-direction: column;
  color: var(--muted);
  text-align: center;
}

#import-picture {
  flex: 1;
  width: 100%;
  min-height: 0;
}

#import-rows {
  width: 100%;
  border-spacing: 0;
  white-space: nowrap;
}

#import-rows :is(th, td) {
  padding: var(--space-1) var(--space-3);
  border-bottom: 1px solid var(--wash);
  text-align: left;
}

#import-rows thead th {
  position: sticky;
  top: 0;
  background: var(--wash);
  vertical-align: top;
}

#import-rows select {
  display: block;
  margin-block: var(--space-1);
  padding-inline: var(--space-1);
  font-weight: normal;
}

#import-rows :is(tbody th, .unused) {
  color: var(--muted);
  font-weight: normal;
}

#import-rows .weight {
  color: var(--read);
  font-weight: 600;
}

.kept ul {
  max-height: 11em;
  margin: var(--space-3) 0 0;
  padding: var(--space-1);
  overflow-y: auto;
}

.kept li + li {
  margin-top: var(--space-2);
}

.kept input,
.kept code {
  flex: 1;
  min-width: 0;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.kept .deleted :is(input, code) {
  text-decoration: line-through;
}

.kept p,
#graph-draft {
  color: var(--conflict);
}

.kept p:empty,
#graph-draft:empty {
  margin: 0;
}

#generator {
  margin-top: var(--space-3);
}

#generator label {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-2);
}

#generator input {
  width: 5em;
}

@container (width < 900px) {
  #generator {
    flex-wrap: wrap;
  }
}
`;var Ed=`#help-dialog dl {
  display: grid;
  grid-template-columns: 10.5em 1fr;
  gap: var(--space-1) var(--space-3);
}

#help-dialog dt {
  font-weight: 600;
}

#help-dialog dd {
  margin: 0;
}
`;var Pd=`#memory-panel {
  display: flex;
  flex: 7 1 auto;
  flex-direction: column;
  height: 14.6em;
  min-height: 0;
  padding: var(--space-1) var(--space-3);
}

[data-memory="strip"] #memory-panel {
  flex: none;
  height: 8.9em;
}

[data-memory="strip"] #memory-panel #legend {
  display: none;
}

#memory-panel > .row {
  flex: none;
  gap: var(--space-3);
  min-height: 1.2em;
}

/* As high as the cycles' buttons, which come only with the first step. */
:host(:not([presenting])) [data-memory="whole"] #memory-panel > .row:first-child {
  min-height: calc(1.7 * var(--text-s));
}

#memory-panel h2,
#levels button,
#inspector .link {
  font-size: var(--text-s);
}

#memory-caption {
  flex: 1 0 min-content;
}

[data-memory="whole"] #memory-caption {
  white-space: nowrap;
}

#levels {
  display: flex;
  gap: var(--space-1);
}

#levels button {
  height: 1.7em;
}

#memory-panel .surface > #memory {
  touch-action: pan-y;
}

.chips {
  position: relative;
  display: flex;
  align-items: center;
  gap: var(--space-1);
  overflow-x: auto;
  scrollbar-width: none;
}

.chips button {
  height: 1.7em;
  border-radius: 1em;
  font-size: var(--text-s);
}

#cycles {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  min-width: 0;
}

#cycles .caption {
  flex: none;
}

#cycles button {
  min-width: 2em;
  padding: 0;
  --hue: var(--read);
  border: 1px dashed var(--hue);
  color: var(--hue);
}

#cycles button.write {
  --hue: var(--write);
  border-style: solid;
}

#cycles button[aria-pressed="true"] {
  background: var(--hue);
  color: var(--paper);
}

#inspector.active #inspection {
  color: var(--focus);
  font-weight: 600;
}

#legend {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-1);
  color: var(--muted);
  font-size: var(--text-s);
}

#legend .read {
  color: var(--read);
  stroke-dasharray: 2 3;
}

#legend .write {
  color: var(--write);
}

@container (width < 900px) {
  #memory-panel {
    flex: none;
    height: 19em;
  }

  [data-memory="strip"] #memory-panel {
    order: 1;
    height: 13em;
  }

  #memory-panel > .row {
    flex-wrap: wrap;
  }

  [data-memory="strip"] #memory-caption {
    flex-basis: 100%;
  }
}
`;var Md=`header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2);
}

h1 {
  flex: none;
  margin-right: var(--space-3);
  font-size: var(--text-xl);
  white-space: nowrap;
}

:host([data-playground]) h1 {
  display: none;
}

/* The menus get all the spare room before the spacer gets any. The bar wraps before a menu is narrower than 6em,
   however wide the font makes the buttons. */
header select {
  flex: 100 1 6em;
  max-width: max-content;
}

#model {
  flex-grow: 30;
}

#algorithm,
#example {
  max-width: 16em;
}

::slotted(a) {
  flex: none;
  padding: 0 var(--space-2);
  color: var(--read);
}

@container (width < 1300px) {
  header {
    gap: var(--space-1);
    font-size: var(--text-s);
  }

  header select {
    padding: 0 var(--space-1);
  }

  header button {
    padding: 0 var(--space-2);
  }
}

@container (width < 900px) {
  header select,
  #model {
    flex: 1 1 25%;
    max-width: none;
  }

  header .spacer {
    display: none;
  }
}

@container (width < 560px) {
  /* The menus have a row to themselves. */
  header select,
  #model {
    flex-basis: 30%;
  }

  h1 {
    position: absolute;
    clip-path: inset(50%);
  }
}
`;var Cd=`#story {
  position: relative;
  padding: 0 var(--space-2);
}

#story .row:first-child {
  gap: var(--space-4);
}

#extras {
  display: flex;
  flex: none;
  gap: var(--space-2);
}

#extras button,
#unfold {
  height: 1.5em;
  font-size: var(--text-s);
}

/* It has room for its longest text, so that the stage does not move from scene to scene. */
#narration {
  flex: 1;
  min-height: 6.1em;
  overflow-wrap: anywhere;
}

[data-memory="whole"] #narration {
  min-height: 4.5em;
}

#story[data-quiz="null"] #narration {
  color: var(--focus);
}

#story[data-quiz="true"] #narration {
  color: var(--good);
}

#story[data-quiz="false"] #narration,
.conflict #narration {
  color: var(--conflict);
}

#what,
#editor-hint {
  display: block;
  font-size: var(--text-xl);
  line-height: 1.25;
}

#editor-hint {
  flex: 1;
  min-height: 2.6em;
  overflow-wrap: anywhere;
}

#because {
  display: block;
  margin-top: var(--space-1);
  color: var(--muted);
  font-size: var(--text-l);
  line-height: 1.25;
}

.mention {
  padding: 0 var(--space-1);
  border-radius: var(--radius-s);
  background: color-mix(in srgb, var(--tone) 9%, var(--paper));
  color: var(--tone);
  font-weight: 600;
  -webkit-box-decoration-break: clone;
  box-decoration-break: clone;
  cursor: default;
}

.mention.short {
  white-space: nowrap;
}

.mention.tone-current {
  background: var(--current);
  color: var(--ink);
}

.mention:hover,
.mention.lit {
  outline: 2px solid var(--focus);
}

.term {
  border-bottom: 1px dotted;
  cursor: help;
}

#definition {
  position: absolute;
  z-index: 1;
  top: 100%;
  max-width: 46em;
  padding: var(--space-3) var(--space-4);
  box-shadow: var(--shadow);
}

#answers {
  display: flex;
  flex: 0 1 auto;
  flex-wrap: wrap;
  justify-content: end;
  gap: var(--space-2);
}

#answers button {
  min-width: 3em;
}

@container (width < 900px) {
  #story .row {
    flex-wrap: wrap;
  }

  #story .row:first-child {
    gap: 0 var(--space-3);
  }

  #narration {
    flex-basis: 100%;
  }
}

@container (width < 560px) {
  #narration {
    min-height: 12em;
  }

  [data-memory="whole"] #narration {
    min-height: 8.6em;
  }

  #what {
    font-size: var(--text-l);
  }

  #because {
    font-size: var(--text-s);
  }
}
`;var Ld=`/* A remark or an error takes room of its own, so that it hides nothing. */
#notice {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: var(--space-2);
  padding: var(--space-1) var(--space-3) var(--space-1) var(--space-4);
  border: 2px solid var(--read);
  border-radius: var(--radius-l);
  background: var(--paper);
  overflow-wrap: anywhere;
}

#notice.warning {
  border-color: var(--write);
}

#notice.error {
  border-color: var(--conflict);
}

#notice.progress {
  position: absolute;
  z-index: 2;
  top: 12em;
  left: 50%;
  box-shadow: var(--shadow);
  translate: -50%;
}

#notice-text {
  margin-right: auto;
  white-space: pre-line;
}
`;var Od=`/* Present overrides the panels' own styles.
   At 1024 \xD7 768 the type is 21 px, which makes the smallest text, on the canvas too, 18 px. */

#remote {
  display: none;
}

/* biome-ignore-start lint/complexity/noImportantStyles: only so does :host win over the page's rules */
:host([presenting]) {
  position: fixed !important;
  z-index: 2147483647;
  inset: 0;
  width: auto !important;
  max-width: none !important;
  margin: 0 !important;
}
/* biome-ignore-end lint/complexity/noImportantStyles: see above */

:host([presenting]) #player {
  --type: max(14px, min(100vmax / 48.7, 100vmin / 36.5));
  height: 100dvh;
  padding: var(--space-1) var(--space-2) 0;
  font-size: calc(var(--type) * var(--text-scale));
  overflow: hidden;
  -webkit-user-select: none;
  user-select: none;
}

:host([presenting])
  #player
  :is(header, footer, #extras, #params-note, #inspector, #gauge, #why-button, #memory-panel h2, .zoom) {
  display: none;
}

/* Otherwise the browser would take a swipe for scrolling. */
:host([presenting]) :not(canvas) {
  touch-action: pan-y;
}

:host([presenting]) #what {
  font-size: var(--text-l);
}

:host([presenting]) #because {
  font-size: var(--text-s);
}

:host([presenting]) #narration {
  min-height: 5.2em;
}

:host([presenting]) [data-memory="whole"] #narration {
  min-height: 4.2em;
}

:host([presenting]) #player #middle {
  display: flex;
  flex: 3 1 0;
  height: auto;
}

:host([presenting]) #player #stage-panel {
  flex: 2 1 0;
  height: auto;
}

:host([presenting]) #player #code-panel {
  flex: 1 1 0;
  height: auto;
  padding: var(--space-1) var(--space-2);
}

:host([presenting]) #player #step-code {
  flex: 2.7 1 0;
  height: auto;
}

:host([presenting]) #step-code :is(#counters, .link),
:host([presenting]) [data-memory="whole"] :is(#stage-bar, #cycles) {
  display: none;
}

:host([presenting]) #player #step-lines li {
  line-height: 1.3;
}

:host([presenting]) #code {
  grid-auto-rows: minmax(min-content, auto);
}

:host([presenting]) #code button {
  font-size: var(--text-s);
  line-height: 1.2;
}

:host([presenting]) #player #memory-panel {
  flex: 1.7 1 0;
  height: auto;
}

:host([presenting]) #player[data-memory="strip"] #memory-panel {
  flex: 0 0 7.8em;
}

:host([presenting]) #stage-bar {
  flex-wrap: wrap;
  gap: 0 var(--space-3);
}

:host([presenting]) #marks {
  flex-basis: 100%;
  justify-content: start;
}

@media (orientation: portrait) {
  :host([presenting]) #player #middle {
    flex-direction: column;
  }

  :host([presenting]) #player #stage-panel {
    flex-grow: 4;
  }

  :host([presenting]) #remote button {
    padding: 0 var(--space-2);
  }

  :host([presenting]) #counters {
    display: none;
  }
}

/* The line along the bottom shows how far the run has got. */
:host([presenting]) #remote {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-3);
  order: 2;
  margin-top: auto;
  padding-bottom: var(--space-2);
  background:
    linear-gradient(to right, var(--read) calc(var(--done) * 100%), var(--faint) 0) bottom / 100% 0.2em no-repeat;
  /* The toolbar keeps its size when the text is scaled. */
  font-size: var(--type);
}

#remote > * {
  font-size: var(--text-s);
}

#remote-buttons {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: var(--space-1);
  transition: opacity 0.3s;
}

#remote:not(.revealed, :has(:focus-visible)) #remote-buttons {
  opacity: 0;
  pointer-events: none;
}

#remote button {
  padding: 0 var(--space-3);
}

#remote :is(#smaller, #story-switch, #remote-exit) {
  margin-left: var(--space-2);
}

#indicator {
  flex: none;
  color: var(--muted);
  font-variant-numeric: tabular-nums;
}
`;var Dd=`#printout {
  display: none;
}

@media print {
  :host {
    break-inside: avoid;
  }

  #printout:not(:empty) {
    display: block;
    background: var(--paper);
    color: var(--ink);
  }

  #printout:not(:empty) ~ #player {
    display: none;
  }

  #printout > svg {
    display: block;
    width: auto;
    max-width: 100%;
    height: auto;
    margin: auto;
  }
}
`;var Nd=`#code-panel {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  gap: var(--space-1);
  padding: var(--space-2) var(--space-3);
}

#code {
  position: relative;
  display: grid;
  flex: 1 1 0;
  grid-template-columns: minmax(0, 1fr);
  grid-auto-rows: minmax(min-content, 2.5em);
  min-height: 1.6em;
  overflow-y: auto;
  scrollbar-width: thin;
}

#code button {
  justify-content: start;
  height: auto;
  min-height: 1.3em;
  padding: 0 var(--space-2) 0 calc(var(--space-3) + var(--space-4) * var(--depth));
  border: 0;
  color: inherit;
  text-align: left;
  text-indent: calc(-1 * var(--space-2));
  white-space: normal;
}

#code button[aria-pressed="true"] {
  background: var(--current);
}

#why {
  padding: var(--space-2) var(--space-3);
  overflow-y: auto;
  border-radius: var(--radius-m);
  background: var(--wash);
}

#gauge {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 0 var(--space-3);
  color: var(--muted);
  font-size: var(--text-s);
}

#gauge b {
  grid-column: span 2;
  color: var(--ink);
}

#gauge .bar {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}

#gauge i {
  width: calc(78% * var(--share));
  height: 0.75em;
  border-radius: var(--radius-s);
  background: var(--line);
}

#gauge .bar:last-child i {
  background: var(--read);
}

#counters {
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 0 var(--space-3);
  color: var(--muted);
  font-size: var(--text-s);
  font-variant-numeric: tabular-nums;
}

#counters b {
  color: var(--ink);
}

.conflict #conflicts {
  color: var(--conflict);
}

@container (width < 900px) {
  #code-panel {
    flex: none;
    order: 1;
    height: 23em;
  }
}

/* In the playground the page's editor shows the program, so only the counters are left. */
:host([data-playground]:not([presenting])) :is(#code, #why, #gauge, #code-panel > .row:first-child) {
  display: none;
}

:host([data-playground]:not([presenting])) #code-panel {
  flex: none;
  flex-direction: row;
  justify-content: space-between;
  height: auto;
  min-height: 0;
  padding-block: var(--space-1);
}

:host([data-playground]) #counters {
  column-gap: var(--space-5);
}
`;var Id=`#safeguards {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 var(--space-4);
  padding: var(--space-1) var(--space-3);
  font-size: var(--text-s);
}

#safeguards.flawed {
  border-color: var(--conflict);
  background: color-mix(in srgb, var(--conflict) 8%, var(--paper));
}

.flawed #soundness {
  color: var(--conflict);
}

/* The switches come first, so that they stay under the pointer when the words beside them change. */
#switches {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-4);
}

/* The switch that is off says as much, and the picture needs the room. */
:host([presenting]) #instead {
  display: none;
}

#switches label {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  min-height: 1.9em;
  cursor: pointer;
}

#switches input {
  flex: none;
  width: 2.3em;
  height: 1.3em;
  margin: 0;
  padding: 0;
  border: 0;
  border-radius: 0.65em;
  background:
    radial-gradient(circle closest-side, var(--paper) 72%, transparent 78%) left / 1.3em no-repeat var(--conflict);
  appearance: none;
  cursor: inherit;
}

#switches input:checked {
  background-color: var(--ink);
  background-position: right;
}

#switches input:focus-visible {
  outline-offset: 1px;
}

@media (forced-colors: active) {
  #switches input {
    appearance: auto;
  }
}
`;var Fd=`#settings-dialog label {
  display: grid;
  grid-template-columns: 8em 12em 1fr;
  align-items: center;
  gap: var(--space-4);
  margin-top: var(--space-3);
}

@container (width < 900px) {
  #settings-dialog label {
    grid-template-columns: 1fr 1fr;
  }
}
`;var Wd=`#share-dialog {
  width: min(49em, 92vw);
}

#addresses > * + * {
  margin-top: var(--space-3);
}

#addresses button {
  width: 8em;
}

#link {
  flex: 1;
}

#exports fieldset {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2);
  margin: var(--space-3) 0 0;
  padding: var(--space-1) var(--space-3) var(--space-2);
  border: 1px solid var(--faint);
  border-radius: var(--radius-m);
}

#exports legend {
  font-weight: 600;
}

#exports label {
  display: inline-flex;
  align-items: center;
  gap: var(--space-2);
  margin-right: var(--space-2);
}

#exports [type="number"] {
  width: 4.6em;
  padding-right: 0;
}

#exports small {
  flex-basis: 100%;
}

#print-frame iframe {
  position: absolute;
  width: 0;
  height: 0;
  border: 0;
}
`;var Hd=`#motion {
  flex: none;
  height: 1.6em;
  padding: 0 var(--space-2);
  font-size: var(--text-s);
}

.conflict #motion {
  display: none;
}

#motion.empty {
  visibility: hidden;
}

#motion-scrubber {
  flex: 0 0 7em;
  height: 1.55em;
  padding: 0;
}

#beat {
  flex: 1;
  padding-left: var(--space-2);
  font-size: var(--text-m);
  font-weight: 600;
  line-height: 1;
}

/* A beat's legend lies over the usual one, so that the picture keeps its size. */
#marks.of-beat > li {
  visibility: hidden;
}

#marks.of-beat > #beat-marks {
  position: absolute;
  z-index: 1;
  inset: 0;
  flex-wrap: inherit;
  align-content: safe center;
  justify-content: inherit;
  gap: inherit;
  visibility: visible;
  pointer-events: none;
}

#beat-marks ul {
  display: contents;
}

:host([presenting]) #motion span {
  display: none;
}

:host([presenting]) #motion-scrubber {
  flex-basis: 3.5em;
}

@container (width < 700px) {
  #motion {
    height: 2.3em;
    gap: 0;
  }

  #motion span {
    display: none;
  }

  #motion-scrubber {
    flex-basis: 4.5em;
  }

  #beat {
    font-size: inherit;
  }
}
`;var Gd=`#stage-panel {
  position: relative;
  display: flex;
  flex: 3 1 0;
  flex-direction: column;
}

#stage {
  cursor: grab;
}

#stage-bar,
#stage-tools,
#slider,
#views {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-2);
}

#stage-bar {
  gap: var(--space-3);
  padding: var(--space-1) var(--space-2) 0;
}

.editing #stage-bar {
  justify-content: end;
}

#stage-tools {
  font-size: var(--text-s);
}

#slider {
  margin-left: var(--space-3);
  white-space: nowrap;
}

#slider-input {
  width: 5em;
  padding: 0;
}

#slider-stop {
  min-width: 4em;
}

#marks {
  position: relative;
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  align-content: center;
  justify-content: end;
  gap: 0 var(--space-4);
  min-height: 2.5em;
  margin: 0;
  padding: 0;
  color: var(--muted);
  font-size: var(--text-s);
  line-height: 1.2;
  list-style: none;
}

#marks li {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}

#marks svg {
  width: 2.15em;
  height: 1.15em;
  stroke: var(--tone);
}

#marks .disc {
  fill: var(--current);
  stroke: var(--ink);
}

#marks :is(.area, .badge, .triangle) {
  fill: color-mix(in srgb, var(--tone) 24%, var(--paper));
  stroke: none;
}

#marks :is(.triangle, .pill) {
  fill: var(--tone);
}

@container (width < 900px) {
  #stage-panel {
    flex: auto;
    min-height: 0;
    height: var(--pram-mst-stage-height, 31em);
  }

  #stage-bar {
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0;
  }

  #stage-tools {
    display: contents;
  }

  #marks {
    flex-basis: 100%;
    order: 1;
    justify-content: start;
  }
}

@container (width < 560px) {
  #marks {
    min-height: 3.6em;
  }
}
`;var Vd=`/* Large enough for a finger, and yet no higher in the layout than a line of the legend. */
#reset-weights {
  height: 2.2em;
  margin: -0.5em calc(-1 * var(--space-2));
}

#stage-bar:has(+ #weight-status:not(:empty)) #stage-tools:not(:focus-within) > * {
  opacity: 0;
}

#weight-status:not(:empty),
#weight-hint span {
  padding: var(--space-1) var(--space-3);
  border-radius: var(--radius-m);
  background: var(--ink);
  color: var(--paper);
  font-size: var(--text-s);
}

/* It lies over the bar, where it neither covers nor moves the picture, and where no finger hides it. */
#weight-status {
  position: absolute;
  z-index: 1;
  top: var(--space-2);
  left: var(--space-2);
  max-width: calc(100% - 2 * var(--space-2));
  pointer-events: none;
}

/* A strip as wide as the stage, above the label. --x and --y are in the scene's units, of which 14 make an em. */
#weight-hint {
  position: absolute;
  inset: calc(var(--y) * 1em / 14 - 0.6em) 0 auto;
  translate: 0 -100%;
  pointer-events: none;
}

#weight-hint div {
  display: flex;
  justify-content: center;
  width: 10em;
  margin-left: clamp(0em, var(--x) * 1em / 14 - 5em, 100% - 10em);
  white-space: nowrap;
}

/* Present hides the bar beside the whole memory, but the way back has to stay. */
:host([presenting]) #player[data-memory="whole"] #stage-bar:has(#reset-weights) {
  display: flex;
}

:host([presenting]) #player[data-memory="whole"] #stage-bar :is(#stage-tools, li:not(:has(#reset-weights))) {
  display: none;
}
`;var jd=`#step-code {
  display: flex;
  flex: 2.6 1 0;
  flex-direction: column;
  gap: var(--space-1);
  min-width: 0;
  padding: var(--space-1) var(--space-3);
}

#step-code > .row {
  flex: none;
  flex-wrap: wrap;
  row-gap: 0;
}

#step-code > .row .link {
  font-size: var(--text-s);
}

#followed b,
#absence {
  color: var(--focus);
}

#step-lines {
  position: relative;
  flex: 1 1 0;
  min-height: 2.6em;
  margin: 0;
  padding: 0;
  overflow-y: auto;
  list-style: none;
  /* A shadow at the edge shows that there are more lines beyond it. */
  background:
    linear-gradient(to top, var(--paper) 40%, transparent) bottom / 100% 2em no-repeat local,
    linear-gradient(to top, var(--line), transparent) bottom / 100% 0.5em no-repeat;
  scrollbar-width: thin;
}

#step-lines li {
  display: flex;
  gap: var(--space-2);
  padding: 0 var(--space-1);
  border-radius: var(--radius-m);
  font-size: var(--text-s);
  line-height: 1.55;
}

#step-lines.short li {
  line-height: 1.9;
}

#step-lines .lit {
  background: var(--current);
}

#step-lines .cycles {
  display: flex;
  flex: none;
  align-items: center;
  min-width: 1.55em;
  height: 1lh;
}

#step-lines button {
  height: auto;
  min-height: 0;
  padding: 0;
  border: 0;
  background: none;
  font-size: inherit;
}

#step-lines .cycles button {
  width: 1.55em;
  height: 1.55em;
  border: 1px solid;
  border-radius: 50%;
}

#step-lines .read {
  color: var(--read);
}

#step-lines .write {
  color: var(--write-text);
}

#step-lines .lit :is(.read, .write, .crowd) {
  color: var(--ink);
}

#step-lines .line,
#step-lines .values {
  display: flex;
  flex: 1 1 auto;
  flex-wrap: wrap;
  gap: 0 var(--space-4);
  min-width: 0;
}

#step-lines code {
  flex: 0 1 auto;
  box-sizing: border-box;
  min-width: 50%;
  padding-left: calc((var(--indent) + 4) * 1ch);
  font-family: var(--mono);
  font-size: inherit;
  text-indent: -4ch;
  overflow-wrap: anywhere;
}

#step-lines .access {
  display: inline;
  text-align: left;
  white-space: normal;
  overflow-wrap: anywhere;
}

#step-lines button.access:hover b {
  text-decoration: underline;
}

#step-lines .keyword {
  font-weight: 700;
}

#step-lines .array {
  font-style: italic;
}

#step-lines .now {
  text-decoration: underline;
  text-underline-offset: 0.2em;
}

#step-lines .unreached code,
#step-lines .crowd {
  color: var(--muted);
}

#step-lines .unreached code * {
  font-weight: 400;
}

#step-lines .unreached {
  border-left: 0.2em dotted var(--faint);
  border-radius: 0;
  padding-left: 0;
}

#step-lines .crowd {
  margin-left: auto;
}

@container (width < 900px) {
  #step-code {
    flex: none;
    height: 19em;
  }
}

:host([data-playground]:not([presenting])) #step-code {
  flex: 1 1 0;
  min-height: 9em;
}
`;var Bd=`#words-dialog ul {
  max-height: 33vh;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
`;var zd=`#timeline-panel {
  display: flex;
  gap: var(--space-3);
  height: 4.2em;
}

[data-memory="strip"] #timeline-panel {
  height: 1.6em;
}

#timeline {
  cursor: col-resize;
}

#jumps {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-3);
  color: var(--muted);
  font-size: var(--text-s);
}

#jumps :is(input, select) {
  height: 1.8em;
  padding: 0 var(--space-1);
  color: var(--ink);
}

#moments {
  width: 7em;
}

#step {
  width: 4.6em;
}

#preview-box {
  position: absolute;
  z-index: 1;
  bottom: calc(100% + var(--space-4));
  left: calc(var(--at) * 100%);
  width: 26em;
  max-width: 100%;
  padding: var(--space-2) var(--space-3);
  box-shadow: var(--shadow);
  pointer-events: none;
  translate: calc(var(--at) * -100%);
}

#preview {
  display: block;
  width: 100%;
  height: 9.5em;
}

@container (width < 900px) {
  #timeline-panel,
  [data-memory="strip"] #timeline-panel {
    flex-wrap: wrap;
    order: 1;
    height: auto;
  }

  #timeline-panel .surface {
    flex-basis: 100%;
    height: 4em;
  }
}
`;var Ud=`/* The scales of type, space and corners, for the pages and for the player's shadow tree.
   The colours come from the Rust. Lengths are in em, so that everything grows with the screen. */

:root,
.palette {
  --sans: system-ui, "Segoe UI", Roboto, "DejaVu Sans", sans-serif;
  --mono: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace;

  --text-s: 0.87em;
  --text-m: 1em;
  --text-l: 1.06em;
  --text-xl: 1.25em;

  --space-1: 0.2em;
  --space-2: 0.35em;
  --space-3: 0.6em;
  --space-4: 0.8em;
  --space-5: 1.2em;
  --space-6: 1.6em;
  --space-7: 2.4em;

  --radius-s: 0.2em;
  --radius-m: 0.4em;
  --radius-l: 0.6em;

  --shadow: 0 0.3em 1.2em #0003;
}
`;var qd=`/* The player's box and the rows in it. Its font size follows the screen, and every length in em follows that. */

:host {
  display: block;
  container-type: inline-size;
}

:host([hidden]),
#player [hidden] {
  display: none;
}

#player {
  all: initial;
  position: relative;
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  box-sizing: border-box;
  height: var(--pram-mst-height, auto);
  padding: var(--space-2) var(--space-3);
  background: var(--page);
  color: var(--ink);
  color-scheme: light;
  font: clamp(14px, min(100cqw / 97.57, 100vh / 54.85), 28px) / 1.3 var(--sans);
}

#player.dark {
  color-scheme: dark;
}

/* A player that cannot work shows only why. */
#player.broken {
  height: auto;
}

#player.broken > :not(#notice) {
  display: none;
}

#middle {
  display: flex;
  flex: 21 1 auto;
  gap: var(--space-2);
  height: 21em;
  min-height: 0;
}

[data-memory="strip"] #middle {
  height: 27em;
}

.editing #middle {
  min-height: 26em;
}

:host([data-playground]:not([presenting])) #player:not(.editing) #middle {
  flex-direction: column;
}

footer {
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
}

/* For screen readers only. */
#spoken {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
}

/* In a narrow place the panels stack and the page scrolls. Those with \`order: 1\` go last, so that the narration, the
   picture and Next stay together. */
@container (width < 900px) {
  #player {
    height: var(--pram-mst-stacked-height, auto);
  }

  #middle,
  footer {
    display: contents;
  }

  /* A question about a step is answered in memory, from the code. */
  .asking[data-memory="whole"] #stage-panel {
    order: 1;
  }
}
`;var Ih=[$d,Ud,kd,Sd,qd],Fh=[Md,Ld,Id,Cd,Gd,Hd,Vd,Nd,jd,Td,Pd,zd,Ad],Wh=[Rd,Wd,Bd,Fd,Ed],Hh=[Od,Dd],Kd=new WeakMap;function Yd(i){let e=i.ownerDocument.defaultView??window,t=Kd.get(e.document)??Un([Ih,Fh,Wh,Hh].flat().join(""),e);Kd.set(e.document,t),i.adoptedStyleSheets=[t]}var Gh={tabindex:"0",role:"group","aria-label":"PRAM player","data-prevent-swipe":""},bi,ft,wi,se,Ze,_i,yi,vi,xi,st,gt,K,Pe,$i,Me,Gt,Si,wn,_n,yn,ki,vn,Ai,Ti,Vt,Ri,P,Ds,Xd,Jd,Zd,Qd,Ns,ec,Qo,tc,rc,ea,Is=class{constructor(e,t){u(this,P);oe(this,"graphStore");oe(this,"notice");oe(this,"playback");oe(this,"canvases");u(this,bi);u(this,ft);u(this,wi);u(this,se);u(this,Ze);u(this,_i);u(this,yi);u(this,vi);u(this,xi);u(this,st);u(this,gt);u(this,K);u(this,Pe);u(this,$i);u(this,Me);u(this,Gt);u(this,Si);u(this,wn,C());u(this,_n,C());u(this,yn,matchMedia("(prefers-color-scheme: dark)"));u(this,ki);u(this,vn);u(this,Ai);u(this,Ti,[]);u(this,Vt);u(this,Ri);let r=e.attachShadow({mode:"open"}),n=xd(r,()=>l(this,P,Xd).call(this));h(this,ft,e),h(this,wi,r),h(this,se,t),h(this,Ze,n);let o=l(this,P,Jd).call(this);h(this,_i,o);let a=()=>e.hasAttribute("data-page");h(this,bi,new es(a)),this.graphStore=new rs(a,{onChange:()=>l(this,P,ec).call(this),warn:(d,m)=>this.notice.warn(d,m)}),h(this,gt,new ks(o,{viewer:()=>t.run()?.viewer,speed:()=>this.playback.speed,pause:()=>this.playback.pause(),repaint:()=>this.canvases.repaint()})),this.playback=new Os(e,()=>t.run()?.frame,t.go,n,s(this,gt)),h(this,st,new Ts(o,t,()=>this.playback.pause())),this.canvases=new Ls({update:n,go:o.go,fail:t.fail,onInput:()=>s(this,K).isOpen?s(this,K).sync():t.refresh(),onPoint:()=>l(this,P,tc).call(this),onPaint:()=>{l(this,P,rc).call(this),s(this,st).refresh()},stepsByTouch:()=>s(this,Pe).stepsByTouch,weights:s(this,st),motion:s(this,gt)}),this.notice=new fs({update:n,retry:t.restart,showRows:()=>s(this,Me).open(),cancel:()=>{s(this,Gt).cancelSaving(),t.cancel()}}),h(this,yi,new ms(o,d=>{t.run()?.viewer.pointAtMention(d),this.canvases.repaint()})),h(this,vi,new ys(o)),h(this,xi,new Rs(o));let c={graphStore:this.graphStore,draftStore:s(this,bi),notice:this.notice};h(this,K,new as(o,{runs:t,canvases:this.canvases,...c})),h(this,Pe,new bs(r,o,()=>l(this,P,Ns).call(this))),h(this,$i,new ws(o,{viewerAtOnce:()=>t.runAtOnce()?.viewer,panels:()=>l(this,P,Ds).call(this).panels,noticeText:()=>this.notice.text,onEnd:()=>this.canvases.repaint()})),h(this,Me,new hs(o,{...c,importGraph:(d,m)=>this.importGraph(d,m),acceptsFiles:()=>l(this,P,Qd).call(this)})),h(this,Gt,new $s(o,t,this.notice,()=>({algorithm:s(this,Vt)?.algorithm?.name??"",example:s(this,Ri)?.value??"",isProgram:s(this,Vt)?.isProgram===!0,speed:this.playback.speed}))),h(this,Si,new Es(n)),n(),this.canvases.bind(),wd(o,{canvases:this.canvases,editor:s(this,K),presenting:s(this,Pe),weights:s(this,st),motion:s(this,gt)}),_d(r,o.focus)}connect(e,t){let r=s(this,ft);Yd(s(this,wi));for(let[o,a]of Object.entries(Gh))r.hasAttribute(o)||r.setAttribute(o,a);r.hasAttribute("data-focus")&&s(this,_i).focus();let n=new IntersectionObserver(o=>{let a=o.at(-1)?.isIntersecting===!0;a&&t(),this.playback.setVisible(a),this.canvases.repaint()});n.observe(r),e.addEventListener("abort",()=>n.disconnect()),this.canvases.watchScreen(e),s(this,$i).watch(e),this.graphStore.follow(e),s(this,bi).records.follow(()=>s(this,Me).reloadLists(),e),s(this,yn).addEventListener("change",()=>l(this,P,Ns).call(this),{signal:e}),s(this,Ze).call(this)}async importGraph(e,t=ct){let r=e.link(),{summary:n,warnings:o}=e.summary();e.free(),s(this,K).close(),this.graphStore.bring(r,t),await s(this,se).runGraph(r,o),s(this,se).run()?.link===r&&this.notice.report(n,o,s(this,Me).hasRead(r))}open(e,{viewer:t,about:r}){h(this,ki,r),this.notice.clear(),this.showMenus(e,r),s(this,Me).offerFamilies(e),s(this,st).forget(),this.canvases.open(t),this.playback.autoplay(),l(this,P,ea).call(this)}close(){this.playback.pause(),s(this,Gt).cancelSaving(),s(this,K).close(),s(this,st).forget(),this.canvases.open(void 0)}closeEditor(){s(this,K).close()}showMenus(e,t){h(this,Vt,Nl(s(this,ft),e,t)),l(this,P,Qo).call(this)}show(e){h(this,ki,e.about),h(this,vn,e.frame),h(this,Ai,e.viewer.pointing()),s(this,gt).refresh(),s(this,yi).setSentences(e.frame),s(this,Pe).setPosition(e),s(this,Ze).call(this),s(this,vi).revealLine(e.frame.line),s(this,xi).reveal(e.frame.stepCode),Ol(s(this,wi))}navigate(e){typeof e=="object"&&("pin"in e||"lane"in e||"detail"in e)||this.playback.pause(),s(this,K).close(),s(this,se).go(e)}animate(e){let t=typeof e=="object"&&("scrub"in e||"time"in e);this.canvases.animate(t?0:this.playback.motionMs())}applyDisplayAttribute(e){l(this,P,Ns).call(this),e==="autoplay"&&s(this,se).run()&&this.playback.autoplay(),e==="speed"&&l(this,P,ea).call(this)}};bi=new WeakMap,ft=new WeakMap,wi=new WeakMap,se=new WeakMap,Ze=new WeakMap,_i=new WeakMap,yi=new WeakMap,vi=new WeakMap,xi=new WeakMap,st=new WeakMap,gt=new WeakMap,K=new WeakMap,Pe=new WeakMap,$i=new WeakMap,Me=new WeakMap,Gt=new WeakMap,Si=new WeakMap,wn=new WeakMap,_n=new WeakMap,yn=new WeakMap,ki=new WeakMap,vn=new WeakMap,Ai=new WeakMap,Ti=new WeakMap,Vt=new WeakMap,Ri=new WeakMap,P=new WeakSet,Ds=function(){let e=s(this,ft),t=e.getAttribute("theme"),r=e.getAttribute("panels")?.split(/[\s,]+/);return{about:s(this,ki),frame:s(this,vn),pointing:s(this,Ai),panels:s(this,Pe).choosePanels(Ya.filter(n=>r?.includes(n)??!0)),isDark:t==="dark"||t!=="light"&&s(this,yn).matches,isEditing:s(this,K).isOpen,isPresenting:s(this,Pe).isOn,isPredicting:e.hasAttribute("predict"),isPlaying:this.playback.isPlaying,isAutoplay:e.hasAttribute("autoplay"),isGraphFixed:Rt(e)||e.hasAttribute("example")}},Xd=function(){let e=l(this,P,Ds).call(this),t=s(this,_i),r=s(this,Vt);return yd(e,{isBroken:this.notice.isFatal,textScale:s(this,Pe).textScale,spoken:this.canvases.spoken,printout:s(this,$i).template(),menuBar:Fl(e,r,s(this,Ri),t),notice:this.notice.template(),safeguards:Gl(e,t),narration:s(this,yi).template(e,s(this,K).hint),stage:ld(e,s(this,Ti),this.canvases,s(this,st),s(this,gt),t),pseudocode:s(this,vi).template(e),stepCode:s(this,xi).template(e),editor:s(this,K).template(),memory:Ll(e,this.canvases,t),timeline:ud(e,this.canvases,t),controls:Ja(e,this.playback,t),presenting:s(this,Pe).template(e),dialogs:[s(this,Me).template(),s(this,Gt).template(),s(this,Si).template(),L([r],()=>Jl(r,s(this,wn),t)),L([r],()=>Cl(r?.catalogue,s(this,_n)))]})},Jd=function(){let e=s(this,ft);return{host:e,update:s(this,Ze),focus:()=>e.focus({preventScroll:!0}),go:t=>this.navigate(t),nextSeed:()=>e.setAttribute("seed",String((Number(e.getAttribute("seed"))+1)%2**32)),verifyTree:t=>{this.navigate({draft:!1});let r=s(this,se).run()?.impliedExample;r&&e.setAttribute("example",r),e.setAttribute("tree",t.join(" "))},openStoredGraph:t=>{s(this,Me).close(),s(this,K).close(),e.removeAttribute("set"),this.graphStore.open(t),s(this,se).runGraph(t.value.link).catch(()=>{})},openDialog:t=>l(this,P,Zd).call(this,t),togglePlay:()=>this.playback.toggle(),togglePresenting:()=>s(this,Pe).toggle(),toggleEditor:()=>s(this,K).isOpen?s(this,K).close():s(this,K).open(),closeEditor:()=>s(this,K).close()}},Zd=function(e){e==="graph"?s(this,Me).open():e==="share"?s(this,Gt).open():e==="text"?s(this,Si).open(s(this,se).run()?.viewer.words()):e==="settings"?s(this,wn).value?.showModal():s(this,_n).value?.showModal()},Qd=function(){let{about:e,panels:t,isPresenting:r}=l(this,P,Ds).call(this);return t.has("menu")&&e?.takesGraph!==!1&&!r&&!this.notice.isFatal},Ns=function(){let e=s(this,se).run();e?this.show(e):s(this,Ze).call(this),this.canvases.repaint()},ec=function(){s(this,Me).reloadLists(),l(this,P,Qo).call(this)},Qo=function(){h(this,Ri,Il(s(this,ft),s(this,Vt),this.graphStore)),s(this,Ze).call(this)},tc=function(){h(this,Ai,s(this,se).run()?.viewer.pointing()),s(this,Ze).call(this)},rc=function(){let e=s(this,se).run()?.viewer.legend()??[];JSON.stringify(e)!==JSON.stringify(s(this,Ti))&&(h(this,Ti,e),s(this,Ze).call(this))},ea=function(){let e=this.playback.readSpeed();e&&s(this,se).run()&&s(this,se).fail(new Error(e))};var Vh=300,V,Ce,ot,Y,Le,Z,xn,jt,Qe,Sr,Ei,kr,O,ic,nc,ta,$n,sc,Fs,oc,ac,ra,ia,Ws=class{constructor(e,t,r){u(this,O);u(this,V);u(this,Ce);u(this,ot);u(this,Y);u(this,Le,Promise.resolve());u(this,Z);u(this,xn);u(this,jt,!1);u(this,Qe,!1);u(this,Sr);u(this,Ei);u(this,kr);u(this,$n,e=>s(this,Ce).notice.progress("Recording the run\u2026",e));h(this,V,e),h(this,Ce,t),h(this,ot,r)}get run(){return s(this,Y)}get ready(){return s(this,Le)}get isRecording(){return s(this,Z)!==void 0}get isReplacing(){return this.isRecording&&s(this,Z)!==s(this,xn)}get isActive(){return s(this,Qe)&&s(this,V).isConnected}get isOutdated(){let e=t=>s(this,V).getAttribute(t)!==s(this,Y)?.attributes[t];return s(this,jt)||De.some(e)}get impliesAnotherExample(){let e=s(this,Sr)&&Zi(s(this,V),s(this,Sr).catalogue);return e!==void 0&&e!==s(this,Sr)?.impliedExample}start(){s(this,Qe)||!s(this,V).isConnected||(h(this,Qe,!0),this.restart())}restart(){l(this,O,ta).call(this,e=>l(this,O,ac).call(this,e))}takeWeights(){let e=s(this,Y);h(this,jt,!0),this.isActive&&(!e||this.isReplacing?this.restart():h(this,xn,l(this,O,ta).call(this,t=>l(this,O,sc).call(this,e,t))))}setWeight(e,t){let r=`${e}=${t}`;s(this,Y)?.viewer.checkWeights(r),Se(s(this,V),{[me]:`${s(this,V).getAttribute(me)??""} ${r}`.trim()}),this.takeWeights()}cancel(){let e=s(this,Y);l(this,O,nc).call(this),e&&(Se(s(this,V),e.attributes),l(this,O,Fs).call(this,e),et().then(t=>s(this,Ce).showMenus(t,e.about)))}stop(){s(this,Z)?.abort(),s(this,Ce).close(),s(this,Y)&&Ae(s(this,Y).viewer),h(this,Y,void 0),h(this,Z,void 0),h(this,Qe,!1)}async runText(e){let t=s(this,Le),r=et().then(()=>s(this,Ce).importGraph(fe.read(new TextEncoder().encode(e),{})));h(this,Le,r.catch(()=>t)),s(this,Le).catch(()=>{}),await r.catch(n=>{throw s(this,ot).fail(n)})}runGraph(e,t=[],r=null){return h(this,Ei,{link:e,warnings:t}),Se(s(this,V),{graph:e,tree:r,example:null,positions:null,range:null,weights:null}),h(this,Qe,!0),this.restart(),s(this,Le)}runAtOnce(){let e=On(),t=ds(s(this,V));if(s(this,Y)||!e||t!==null&&t!==s(this,kr)?.src)return s(this,Y);let[r,n]=l(this,O,ra).call(this,e,t===null?void 0:s(this,kr)?.file),o=Ks(r);return s(this,Z)?.abort(),h(this,Qe,!0),l(this,O,ia).call(this,e,o,n),s(this,Y)}schedulePrefetch(e){setTimeout(()=>l(this,O,ic).call(this,e).catch(()=>{}),Vh)}};V=new WeakMap,Ce=new WeakMap,ot=new WeakMap,Y=new WeakMap,Le=new WeakMap,Z=new WeakMap,xn=new WeakMap,jt=new WeakMap,Qe=new WeakMap,Sr=new WeakMap,Ei=new WeakMap,kr=new WeakMap,O=new WeakSet,ic=async function(e){if(s(this,Qe)||e.aborted)return;await et();let t=ds(s(this,V));t!==null&&!s(this,Qe)&&h(this,kr,{src:t,file:await xo(t,e)})},nc=function(){s(this,Z)?.abort(),h(this,Z,void 0)},ta=function(e){s(this,Z)?.abort();let t=new AbortController;return h(this,Z,t),h(this,Le,e(t.signal).then(()=>s(this,Z)&&s(this,Z)!==t?s(this,Le):void 0,r=>{if(t.signal.aborted)return s(this,Z)?s(this,Le):void 0;throw h(this,Z,void 0),s(this,ot).fail(r)})),s(this,Le).catch(()=>{}),t},$n=new WeakMap,sc=async function(e,t){if(await Promise.resolve(),t.aborted)return;h(this,jt,!1);let{viewer:r}=e,n;try{let o=r.setWeights(s(this,V).getAttribute(me)??""),a=o&&(r.isQuick()?Ks(o,r):await qs(o,t,s(this,$n),r));if(t.aborted)return a?.free();a&&r.continueIn(a)}catch(o){if(o instanceof WebAssembly.RuntimeError||t.aborted)throw o;n=o}e.about=r.about(),h(this,Z,void 0),l(this,O,Fs).call(this,e),s(this,ot).onWeights(),n&&s(this,ot).fail(n)},Fs=function({viewer:e}){h(this,jt,!1),Se(s(this,V),{[me]:e.weights()??null})},oc=function(e){let t=s(this,Y)?.viewer,r=t!==void 0&&e.hasGraphOf(t),n=s(this,V).getAttribute(me);try{n&&(r||s(this,jt)||!t)&&e.setWeights(n);return}catch(o){if(o instanceof WebAssembly.RuntimeError)throw o;return r&&e.setWeights(t.weights()??""),o}},ac=async function(e){let t=await et();if(e.aborted)return;s(this,Y)||s(this,Ce).showMenus(t);let r=ds(s(this,V)),n=r===null?void 0:await xo(r,e);if(e.aborted)return;let[o,a]=l(this,O,ra).call(this,t,n);s(this,Y)&&s(this,Ce).playback.pause();let c=await qs(o,e,s(this,$n));c&&l(this,O,ia).call(this,t,c,a)},ra=function(e,t){let r=s(this,V);r.hasAttribute("exercise")&&!r.hasAttribute("seed")&&Se(r,{seed:String(Math.floor(Math.random()*1e6))});let n=Kt(r,De),o=Zi(r,e);h(this,Sr,{catalogue:e,impliedExample:o}),h(this,kr,void 0);let a=s(this,Ei)?.link===n.graph?s(this,Ei)?.warnings??[]:[],[c,d]=gl(r,n,o,a,t),m=l(this,O,oc).call(this,c);return[c,{attributes:n,impliedExample:o,link:d,program:yo(r),weightsError:m}]},ia=function(e,t,{weightsError:r,...n}){let o=s(this,Y);n.attributes.exercise!==null&&t.set("exercise","");let a={viewer:t,about:t.about(),frame:t.frame(),...n},c=o?jh(o,a):{};h(this,Z,void 0),h(this,Y,a),l(this,O,Fs).call(this,a),s(this,Ce).open(e,a),o&&Ae(o.viewer);let d=a.link!==o?.link&&a.attributes.graph===null,m=a.program!==(o?.program??null)&&!s(this,V).hasAttribute("data-playground");if(d||m){let f=t.result()?.warnings;f?.length&&s(this,Ce).notice.report("",f)}s(this,ot).onRun(o===void 0,c),r&&s(this,ot).fail(r)};function jh(i,e){if(!zh(i,e))return{};let{positions:t,follow:r,cycle:n,at:o}=i.viewer.bookmark(),a=De.filter(d=>i.attributes[d]!==e.attributes[d]),c={step:String(i.frame.step),cycle:String(n??0),at:o,follow:r};return a.join()==="set"&&Bh(i,e)?{...t&&{positions:t},...i.frame.atEnd?{step:String(e.about.steps)}:{at:o}}:{...t&&{positions:t},...a.join()==="model"&&i.program===e.program&&c}}function Bh(i,e){let t=({about:r})=>r.settings.filter(n=>!n.startsWith("flaw=")).join();return i.about.flaw?.name!==e.about.flaw?.name&&t(i)===t(e)}function zh(i,e){return i.link===e.link&&i.attributes.example===e.attributes.example&&i.impliedExample===e.impliedExample&&i.about.algorithm===e.about.algorithm}var Uh=["range","predict","breakpoints"],qh=32;function lc(i,e,t){if(e!=null){if(!/^\d+$/.test(e))throw new Error(`the ${i} \`${e}\` is not a whole number from 0 up`);return Math.min(Number(e),t)}}var ue,xe,Oe,Pi,$e,Bt,Sn,zt,dc,Hs,Gs=class{constructor(e,t,r,n){u(this,zt);u(this,ue);u(this,xe);u(this,Oe);u(this,Pi);u(this,$e,{});u(this,Bt,[]);u(this,Sn,0);h(this,ue,e),h(this,xe,t),h(this,Oe,r),h(this,Pi,n)}get step(){let{run:e}=s(this,Oe);if(e||s(this,ue).isConnected)return e?.frame.step??0;let t=s(this,Bt).at(-1);return typeof t=="object"&&"step"in t?t.step:Number(s(this,$e).step)||0}get hasPendingMoves(){return s(this,Bt).length>0}queueAttribute(e,t){s(this,$e)[e]=t,e==="step"&&h(this,Bt,[])}rememberStep(){let{run:e}=s(this,Oe);e&&(s(this,$e).step=String(this.step),s(this,$e).cycle=String(e.viewer.bookmark().cycle??0))}openRun(e,t){let{step:r,cycle:n,at:o,...a}=t,c="step"in s(this,$e)||"at"in s(this,$e);h(this,$e,{...Kt(s(this,ue),e?Ut:Uh),...c?a:t,...s(this,$e)}),this.applyAttributes();for(let d of s(this,Bt).splice(0))this.go(d)}showNewWeights(){s(this,xe).notice.clear(),this.applyAttributes(),s(this,xe).canvases.animate(0)}applyAttributes(){let{run:e}=s(this,Oe);if(!e)return;let t=s(this,$e);h(this,$e,{});for(let r of Ut)r in t&&l(this,zt,Hs).call(this,()=>e.viewer.set(r,t[r]));l(this,zt,Hs).call(this,()=>l(this,zt,dc).call(this,e,t)),"case"in t&&l(this,zt,Hs).call(this,()=>e.viewer.set("case",t.case)),"question"in t&&e.viewer.set("question",t.question),this.showFrame(),s(this,xe).canvases.repaint()}async goWhenReady(e){s(this,ue).isConnected&&await s(this,ue).ready.catch(t=>s(this,Oe).run?void 0:Promise.reject(t)),s(this,Oe).run?s(this,xe).navigate(e):s(this,Bt).push(e)}go(e){let{run:t}=s(this,Oe);if(t)try{let r=t.viewer.go(e);if(r){s(this,xe).notice.tell(r);return}s(this,Oe).isRecording||s(this,xe).notice.clear(),this.showFrame(),s(this,xe).animate(e)}catch(r){s(this,xe).playback.pause(),s(this,Pi).call(this,r)}}showFrame(){let{run:e}=s(this,Oe);if(!e)return;let t=e.frame,r=e.viewer.frame();e.frame=r,s(this,xe).show(e),r.detail!==t.detail&&Se(s(this,ue),{detail:r.detail==="story"?null:r.detail}),Pa(s(this,ue),t,r);let n=r.step!==s(this,Sn);h(this,Sn,r.step),n&&Xt(s(this,ue),"stepchange"),Xt(s(this,ue),"statechange")}};ue=new WeakMap,xe=new WeakMap,Oe=new WeakMap,Pi=new WeakMap,$e=new WeakMap,Bt=new WeakMap,Sn=new WeakMap,zt=new WeakSet,dc=function({viewer:e,frame:t,about:r},n){let{step:o,at:a}=n,c="cycle"in n?n.cycle??"0":o&&s(this,ue).getAttribute("cycle"),d=s(this,ue).getAttribute("detail")??"story",m=rr.find(w=>w===d);if(!m)throw new Error(`there is no detail \`${d}\`; choose from ${rr.join(", ")}`);let[f,b]=[lc("step",o,r.steps),lc("cycle",c,qh)];m!==t.detail&&e.go({detail:m}),(o!=null||c!=null||a!=null)&&e.openAt(f,b,a)},Hs=function(e){try{e()}catch(t){s(this,Pi).call(this,t)}};var Kh=globalThis.HTMLElement??class{},re,M,j,Mi,Ar,cc,na,kn=class extends Kh{constructor(){super();u(this,Ar);u(this,re);u(this,M);u(this,j);u(this,Mi);let t=n=>l(this,Ar,na).call(this,n);h(this,re,new Is(this,{run:()=>s(this,M).run,go:n=>s(this,j).go(n),refresh:()=>s(this,j).showFrame(),runGraph:(n,o,a)=>s(this,M).runGraph(n,o,a),runAtOnce:()=>s(this,M).runAtOnce(),setWeight:(n,o)=>s(this,M).isReplacing||s(this,M).setWeight(n,o),isRecording:()=>s(this,M).isRecording,restart:()=>s(this,M).restart(),cancel:()=>s(this,M).cancel(),fail:t})),h(this,M,new Ws(this,s(this,re),{onRun:(n,o)=>s(this,j).openRun(n,o),onWeights:()=>s(this,j).showNewWeights(),fail:t})),h(this,j,new Gs(this,s(this,re),s(this,M),t));let r=Object.getOwnPropertyDescriptor(this,"step");r&&Reflect.deleteProperty(this,"step")&&(this.step=r.value)}get ready(){return s(this,M).start(),s(this,M).ready}get step(){return s(this,j).step}set step(t){this.seek(t).catch(r=>l(this,Ar,na).call(this,r))}get time(){return s(this,M).run?.frame.cost.time??0}get line(){let t=s(this,M).run?.frame.line??null;return t===null?null:t+1}get code(){let{stepCode:t,detail:r}=s(this,M).run?.frame??{};return!t||r==="story"?null:{lines:t.lines.map(({indent:o,tokens:a})=>" ".repeat(o)+a.map(({text:c})=>c).join("")),lit:t.lit,array:t.array}}get steps(){return s(this,M).run?.about.steps??0}get result(){return s(this,M).run?.viewer.result()??null}get state(){return Ma(this,s(this,M).run)}load(t){return s(this,M).runText(t)}async setWeight(t,r){if(!/^\d+$/.test(String(t)))throw new RangeError(`the edge \`${t}\` is not a whole number from 0 up`);if(!/^\S+$/.test(String(r)))throw new RangeError(`the weight \`${r}\` is not a number`);let n=s(this,M);this.isConnected&&await this.ready.catch(o=>n.run?void 0:Promise.reject(o)),s(this,re).closeEditor(),n.setWeight(t,r),await n.ready}async seek(t){if(Number.isNaN(Number(t)))throw new RangeError(`the step \`${t}\` is not a number`);await s(this,j).goWhenReady({step:Math.min(Math.max(Math.trunc(t),0),2**31)})}seekTime(t){return s(this,j).goWhenReady({time:Math.min(Math.max(Math.trunc(t)||0,0),Number.MAX_SAFE_INTEGER)})}next(){return s(this,j).goWhenReady("next")}previous(){return s(this,j).goWhenReady("previous")}resume(){return s(this,j).goWhenReady("continue")}play(){s(this,M).start(),s(this,re).playback.play()}pause(){s(this,re).playback.pause()}async highlight(...t){await this.ready,s(this,M).run?.viewer.highlight(t),s(this,re).canvases.repaint()}get shell(){return{graphStore:s(this,re).graphStore,programWarnings:s(this,M).run?.about.programWarnings??[],closeEditor:()=>s(this,re).closeEditor(),followLink:t=>l(this,Ar,cc).call(this,t)}}connectedCallback(){let t=s(this,M);h(this,Mi,new AbortController);let{signal:r}=s(this,Mi);s(this,re).connect(r,()=>t.start()),s(this,j).hasPendingMoves&&t.start(),t.schedulePrefetch(r),t.isActive&&t.isOutdated&&t.restart()}disconnectedCallback(){s(this,Mi)?.abort(),queueMicrotask(()=>{this.isConnected||(s(this,j).rememberStep(),s(this,M).stop())})}attributeChangedCallback(t,r,n){if(aa(this)||r===n&&t!=="step"&&t!==me)return;let o=s(this,M);De.includes(t)||t===me?(s(this,re).closeEditor(),this.getAttribute(t)!==n&&Se(this,{[t]:n}),t==="src"&&o.run&&Se(this,{graph:null,example:null}),t===me?o.takeWeights():o.isActive&&o.restart()):qt.includes(t)?(s(this,re).applyDisplayAttribute(t),Xt(this,"statechange")):(s(this,j).queueAttribute(t,n),Rn.includes(t)&&o.isActive&&o.impliesAnotherExample?o.restart():o.isRecording||s(this,j).applyAttributes())}};re=new WeakMap,M=new WeakMap,j=new WeakMap,Mi=new WeakMap,Ar=new WeakSet,cc=function(t){let r=s(this,M),n=Object.keys(t).filter(d=>this.getAttribute(d)!==t[d]);Se(this,t);let o=t.step??(r.run&&t.at===null?"0":null),a={...t,step:o};for(let d of[...Ut,...Tn])s(this,j).queueAttribute(d,a[d]??null);let c=n.some(d=>De.includes(d))||r.impliesAnotherExample;(c||n.includes(me))&&r.takeWeights(),c&&r.isActive?r.restart():r.isRecording||s(this,j).applyAttributes();for(let d of qt)n.includes(d)&&s(this,re).applyDisplayAttribute(d)},na=function(t){let r=de(t);return s(this,re).notice.error(r,t instanceof Fi),Ea(this,r),t instanceof WebAssembly.RuntimeError?new Error(r):t},oe(kn,"observedAttributes",[...De,me,...Ut,...Tn,...qt]);var Yh=[0,97,115,109,1,0,0,0,1,5,1,96,0,1,123],Xh={WebAssembly:()=>typeof WebAssembly=="object","WebAssembly SIMD":()=>WebAssembly.validate(new Uint8Array(Yh)),"constructed style sheets":()=>"adoptedStyleSheets"in ShadowRoot.prototype,"container queries":()=>CSS.supports("container-type","inline-size"),"color-mix()":()=>CSS.supports("color","color-mix(in srgb, red, blue)"),":has()":()=>CSS.supports("selector(:has(a))"),"ARIA properties":()=>"ariaPressed"in Element.prototype};function pc(){let i=Object.entries(Xh).find(([,e])=>!e())?.[0];return i&&`This browser is too old for the PRAM player, or has a feature turned off: it lacks ${i}. Use Chrome or Edge 111, Firefox 121, Safari 16.4, or a later one.`}function hc(i){return class extends HTMLElement{constructor(){super();let e=document.createElement("p");e.textContent=i,e.setAttribute("role","alert"),this.attachShadow({mode:"open"}).appendChild(e)}get ready(){return Promise.reject(new Error(i))}connectedCallback(){this.style.display="block",this.dispatchEvent(new CustomEvent("error",{detail:{message:i}}))}}}var uc=["model","seed","params","set","tree","weight","ends","layout","header"];async function Jh(i,e,t={}){let r=typeof e=="string"?new TextEncoder().encode(e):e;if(typeof i!="string"||!ArrayBuffer.isView(r))throw new TypeError("run takes an algorithm's name, and a graph file as a string or a Uint8Array");let n=Object.keys(t).find(y=>!uc.some($=>$===y));if(n)throw new TypeError(`run has no option \`${n}\`; it has ${uc.join(", ")}`);let{model:o,seed:a,params:c="paper",set:d={},tree:m,...f}=t,b={algorithm:i,model:o,params:c,seed:a?.toString(),set:typeof d=="string"?d:Object.entries(d).map(([y,$])=>`${y}=${$}`).join(" "),tree:m?.toString()};await et();let w;try{return w=new Pr(b,r,f),await Mr(w.advance.bind(w),new AbortController().signal,()=>{}),w.result()}catch(y){throw new Error(de(y),{cause:y})}finally{w&&Ae(w)}}if(typeof customElements<"u"&&!customElements.get("pram-mst")){let i=pc();customElements.define("pram-mst",i?hc(i):kn)}export{kn as PramMst,Jh as run};
/*! Bundled license information:

lit-html/node/lit-html.js:
lit-html/node/directive.js:
lit-html/node/async-directive.js:
lit-html/node/directives/repeat.js:
lit-html/node/directives/unsafe-html.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/node/directives/guard.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/node/directive-helpers.js:
lit-html/node/directives/ref.js:
lit-html/node/directives/live.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/node/directives/keyed.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
