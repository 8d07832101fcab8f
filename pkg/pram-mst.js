var Xa=Object.defineProperty;var xs=n=>{throw TypeError(n)};var Ja=(n,e,t)=>e in n?Xa(n,e,{enumerable:!0,configurable:!0,writable:!0,value:t}):n[e]=t;var ee=(n,e,t)=>Ja(n,typeof e!="symbol"?e+"":e,t),mi=(n,e,t)=>e.has(n)||xs("Cannot "+t);var o=(n,e,t)=>(mi(n,e,"read from private field"),t?t.call(n):e.get(n)),h=(n,e,t)=>e.has(n)?xs("Cannot add the same private member more than once"):e instanceof WeakSet?e.add(n):e.set(n,t),u=(n,e,t,r)=>(mi(n,e,"write to private field"),r?r.call(n,t):e.set(n,t),t),p=(n,e,t)=>(mi(n,e,"access private method"),t);var We=["algorithm","program","example","graph","src","weight","model","seed","params","set","tree","exercise"],$r=["range","predict","view","slider","positions","breakpoints"],$s=["step","at","detail"],Sr=["panels","theme","autoplay","loop","speed"],_n=["step","at","range","tree","positions"];function dt(n,e){return Object.fromEntries(e.map(t=>[t,n.getAttribute(t)]))}function Za(n,e){for(let[t,r]of Object.entries(e))r===null?n.removeAttribute(t):n.setAttribute(t,r)}var fi=new WeakSet;function Ve(n,e){fi.add(n),Za(n,e),fi.delete(n)}var Ss=n=>fi.has(n);var yn=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,As.unregister(this),e}free(){let e=this.__destroy_into_raw();c.__wbg_crossovercharts_free(e,0)}charts(e,t){let r,i;try{let l=+t,d=Bs(e,c.__wbindgen_malloc),m=T,g=c.crossovercharts_charts(this.__wbg_ptr,d,m,l);var s=g[0],a=g[1];if(g[3])throw s=0,a=0,w(g[2]);return r=s,i=a,S(s,a)}finally{c.__wbindgen_free(r,i,1)}}competitors(){let e=c.crossovercharts_competitors(this.__wbg_ptr);if(e[3])throw w(e[2]);var t=Er(e[0],e[1]);return c.__wbindgen_free(e[0],e[1]*4,4),t}findings(){let e=c.crossovercharts_findings(this.__wbg_ptr);if(e[3])throw w(e[2]);var t=Er(e[0],e[1]);return c.__wbindgen_free(e[0],e[1]*4,4),t}constructor(){let e=c.crossovercharts_new();if(e[2])throw w(e[1]);return this.__wbg_ptr=e[0],As.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(yn.prototype[Symbol.dispose]=yn.prototype.free);var Ht=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ks.unregister(this),e}free(){let e=this.__destroy_into_raw();c.__wbg_editor_free(e,0)}click(){let e=c.editor_click(this.__wbg_ptr);if(e[1])throw w(e[0])}cursor(){let e,t;try{let r=c.editor_cursor(this.__wbg_ptr);return e=r[0],t=r[1],S(r[0],r[1])}finally{c.__wbindgen_free(e,t,1)}}drag(e,t,r){c.editor_drag(this.__wbg_ptr,e,t,r)}edit(e){let t=c.editor_edit(this.__wbg_ptr,e);if(t[1])throw w(t[0])}fit(e){c.editor_fit(this.__wbg_ptr,e)}link(){let e,t;try{let r=c.editor_link(this.__wbg_ptr);return e=r[0],t=r[1],S(r[0],r[1])}finally{c.__wbindgen_free(e,t,1)}}moveCursor(e,t){let r=c.editor_moveCursor(this.__wbg_ptr,e,t),i;return r[0]!==0&&(i=S(r[0],r[1]),c.__wbindgen_free(r[0],r[1]*1,1)),i}constructor(e){Me(e,te);let t=c.editor_new(e.__wbg_ptr);return this.__wbg_ptr=t,ks.register(this,this.__wbg_ptr,this),this}paint(e,t,r,i,s,a){c.editor_paint(this.__wbg_ptr,e,t,r,i,s,a)}point(e,t,r){return c.editor_point(this.__wbg_ptr,e,!L(t),L(t)?0:t,!L(r),L(r)?0:r)!==0}save(e){let t,r;try{let a=c.editor_save(this.__wbg_ptr,e);var i=a[0],s=a[1];if(a[3])throw i=0,s=0,w(a[2]);return t=i,r=s,S(i,s)}finally{c.__wbindgen_free(t,r,1)}}state(){let e=c.editor_state(this.__wbg_ptr);if(e[2])throw w(e[1]);return w(e[0])}zoom(e,t,r,i){c.editor_zoom(this.__wbg_ptr,e,t,r,i)}};Symbol.dispose&&(Ht.prototype[Symbol.dispose]=Ht.prototype.free);var qe=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Ts.unregister(this),e}free(){let e=this.__destroy_into_raw();c.__wbg_figureexport_free(e,0)}constructor(e,t,r){Me(e,te);let i=c.figureexport_new(e.__wbg_ptr,t,r);if(i[2])throw w(i[1]);return this.__wbg_ptr=i[0],Ts.register(this,this.__wbg_ptr,this),this}page(){let e,t;try{let r=c.figureexport_page(this.__wbg_ptr);return e=r[0],t=r[1],S(r[0],r[1])}finally{c.__wbindgen_free(e,t,1)}}paint(e){c.figureexport_paint(this.__wbg_ptr,e)}svg(){let e,t;try{let r=c.figureexport_svg(this.__wbg_ptr);return e=r[0],t=r[1],S(r[0],r[1])}finally{c.__wbindgen_free(e,t,1)}}tikz(){let e,t;try{let r=c.figureexport_tikz(this.__wbg_ptr);return e=r[0],t=r[1],S(r[0],r[1])}finally{c.__wbindgen_free(e,t,1)}}};Symbol.dispose&&(qe.prototype[Symbol.dispose]=qe.prototype.free);var vn=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Rs.unregister(this),e}free(){let e=this.__destroy_into_raw();c.__wbg_grader_free(e,0)}advance(){return c.grader_advance(this.__wbg_ptr)!==0}chart(e){let t,r;try{let i=c.grader_chart(this.__wbg_ptr,e);return t=i[0],r=i[1],S(i[0],i[1])}finally{c.__wbindgen_free(t,r,1)}}costs(){let e=c.grader_costs(this.__wbg_ptr);if(e[3])throw w(e[2]);var t=Er(e[0],e[1]);return c.__wbindgen_free(e[0],e[1]*4,4),t}findings(){let e=c.grader_findings(this.__wbg_ptr);if(e[3])throw w(e[2]);var t=Er(e[0],e[1]);return c.__wbindgen_free(e[0],e[1]*4,4),t}constructor(e,t,r){let i,s,a,l,d,m;try{i=z(e,c.__wbindgen_malloc,c.__wbindgen_realloc),s=T,a=L(t)?0:z(t,c.__wbindgen_malloc,c.__wbindgen_realloc),l=T,d=L(r)?0:z(r,c.__wbindgen_malloc,c.__wbindgen_realloc),m=T}catch(b){throw d&&c.__wbindgen_free(d,m*1,1),a&&c.__wbindgen_free(a,l*1,1),i&&c.__wbindgen_free(i,s*1,1),b}let g=c.grader_new(i,s,a,l,d,m);if(g[2])throw w(g[1]);return this.__wbg_ptr=g[0],Rs.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(vn.prototype[Symbol.dispose]=vn.prototype.free);var Ut=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Es.unregister(this),e}free(){let e=this.__destroy_into_raw();c.__wbg_headlessrun_free(e,0)}advance(){return c.headlessrun_advance(this.__wbg_ptr)!==0}constructor(e,t,r){let i=Pr(t,c.__wbindgen_malloc),s=T,a=c.headlessrun_new(e,i,s,r);if(a[2])throw w(a[1]);return this.__wbg_ptr=a[0],Es.register(this,this.__wbg_ptr,this),this}result(){let e=c.headlessrun_result(this.__wbg_ptr);if(e[2])throw w(e[1]);return w(e[0])}};Symbol.dispose&&(Ut.prototype[Symbol.dispose]=Ut.prototype.free);var ge=class n{static __wrap(e){let t=Object.create(n.prototype);return t.__wbg_ptr=e,Ps.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Ps.unregister(this),e}free(){let e=this.__destroy_into_raw();c.__wbg_parts_free(e,0)}static beamer(e,t){Me(e,te);let r=c.parts_beamer(e.__wbg_ptr,t);if(r[2])throw w(r[1]);return n.__wrap(r[0])}static gif(e,t,r){Me(e,te);let i=c.parts_gif(e.__wbg_ptr,t,r);if(i[2])throw w(i[1]);return n.__wrap(i[0])}static handout(e,t){Me(e,te);let r=c.parts_handout(e.__wbg_ptr,t);if(r[2])throw w(r[1]);return n.__wrap(r[0])}progress(){return c.parts_progress(this.__wbg_ptr)}static slides(e,t){Me(e,te);let r=c.parts_slides(e.__wbg_ptr,t);if(r[2])throw w(r[1]);return n.__wrap(r[0])}take(){let e=c.parts_take(this.__wbg_ptr);if(e[3])throw w(e[2]);let t;return e[0]!==0&&(t=Us(e[0],e[1]).slice(),c.__wbindgen_free(e[0],e[1]*1,1)),t}static trace(e){Me(e,te);let t=c.parts_trace(e.__wbg_ptr);if(t[2])throw w(t[1]);return n.__wrap(t[0])}static worksheets(e,t,r,i,s){Me(e,te);let a=+t,l=+r,d=+s,m=z(i,c.__wbindgen_malloc,c.__wbindgen_realloc),g=T,b=c.parts_worksheets(e.__wbg_ptr,a,l,m,g,d);if(b[2])throw w(b[1]);return n.__wrap(b[0])}};Symbol.dispose&&(ge.prototype[Symbol.dispose]=ge.prototype.free);var Ke=class n{static __wrap(e){let t=Object.create(n.prototype);return t.__wbg_ptr=e,Ms.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Ms.unregister(this),e}free(){let e=this.__destroy_into_raw();c.__wbg_recorder_free(e,0)}advance(){return c.recorder_advance(this.__wbg_ptr)!==0}finish(){let e=this.__destroy_into_raw(),t=c.recorder_finish(e);if(t[2])throw w(t[1]);return te.__wrap(t[0])}static ofExample(e,t){var r=L(t)?0:z(t,c.__wbindgen_malloc,c.__wbindgen_realloc),i=T;let s=c.recorder_ofExample(e,r,i);if(s[2])throw w(s[1]);return n.__wrap(s[0])}static ofExercise(e){let t=c.recorder_ofExercise(e);if(t[2])throw w(t[1]);return n.__wrap(t[0])}static ofGraph(e,t){Me(t,re);let r=c.recorder_ofGraph(e,t.__wbg_ptr);if(r[2])throw w(r[1]);return n.__wrap(r[0])}progress(){return c.recorder_progress(this.__wbg_ptr)}};Symbol.dispose&&(Ke.prototype[Symbol.dispose]=Ke.prototype.free);var re=class n{static __wrap(e){let t=Object.create(n.prototype);return t.__wbg_ptr=e,Ls.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Ls.unregister(this),e}free(){let e=this.__destroy_into_raw();c.__wbg_usergraph_free(e,0)}static generate(e,t,r){let i=+t,s=+r,a=z(e,c.__wbindgen_malloc,c.__wbindgen_realloc),l=T,d=c.usergraph_generate(a,l,i,s);if(d[2])throw w(d[1]);return n.__wrap(d[0])}link(){let e,t;try{let r=c.usergraph_link(this.__wbg_ptr);return e=r[0],t=r[1],S(r[0],r[1])}finally{c.__wbindgen_free(e,t,1)}}static ofLink(e){let t=z(e,c.__wbindgen_malloc,c.__wbindgen_realloc),r=T,i=c.usergraph_ofLink(t,r);if(i[2])throw w(i[1]);return n.__wrap(i[0])}paint(e,t,r,i){c.usergraph_paint(this.__wbg_ptr,e,t,r,i)}preview(){let e=c.usergraph_preview(this.__wbg_ptr);if(e[2])throw w(e[1]);return w(e[0])}static read(e,t){let r=Pr(e,c.__wbindgen_malloc),i=T,s=c.usergraph_read(r,i,t);if(s[2])throw w(s[1]);return n.__wrap(s[0])}summary(){let e=c.usergraph_summary(this.__wbg_ptr);if(e[2])throw w(e[1]);return w(e[0])}};Symbol.dispose&&(re.prototype[Symbol.dispose]=re.prototype.free);var te=class n{static __wrap(e){let t=Object.create(n.prototype);return t.__wbg_ptr=e,Cs.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Cs.unregister(this),e}free(){let e=this.__destroy_into_raw();c.__wbg_viewer_free(e,0)}about(){let e=c.viewer_about(this.__wbg_ptr);if(e[2])throw w(e[1]);return w(e[0])}bookmark(){let e=c.viewer_bookmark(this.__wbg_ptr);if(e[2])throw w(e[1]);return w(e[0])}buildStory(){return c.viewer_buildStory(this.__wbg_ptr)!==0}click(){c.viewer_click(this.__wbg_ptr)}cursor(){let e,t;try{let r=c.viewer_cursor(this.__wbg_ptr);return e=r[0],t=r[1],S(r[0],r[1])}finally{c.__wbindgen_free(e,t,1)}}drag(e,t,r){let i=c.viewer_drag(this.__wbg_ptr,e,t,r);if(i[1])throw w(i[0])}fit(e){let t=c.viewer_fit(this.__wbg_ptr,e);if(t[1])throw w(t[0])}frame(){let e=c.viewer_frame(this.__wbg_ptr);if(e[2])throw w(e[1]);return w(e[0])}go(e){let t=c.viewer_go(this.__wbg_ptr,e);if(t[3])throw w(t[2]);let r;return t[0]!==0&&(r=S(t[0],t[1]),c.__wbindgen_free(t[0],t[1]*1,1)),r}highlight(e){let t=Bs(e,c.__wbindgen_malloc),r=T,i=c.viewer_highlight(this.__wbg_ptr,t,r);if(i[1])throw w(i[0])}isMoving(e){let t=c.viewer_isMoving(this.__wbg_ptr,e);if(t[2])throw w(t[1]);return t[0]!==0}legend(){let e=c.viewer_legend(this.__wbg_ptr);if(e[3])throw w(e[2]);var t=Er(e[0],e[1]);return c.__wbindgen_free(e[0],e[1]*4,4),t}moveCursor(e,t){let r=c.viewer_moveCursor(this.__wbg_ptr,e,t);if(r[3])throw w(r[2]);let i;return r[0]!==0&&(i=S(r[0],r[1]),c.__wbindgen_free(r[0],r[1]*1,1)),i}openAt(e,t){let r=+(L(e)?Number.MAX_SAFE_INTEGER:e>>>0);var i=L(t)?0:z(t,c.__wbindgen_malloc,c.__wbindgen_realloc),s=T;c.viewer_openAt(this.__wbg_ptr,r,i,s)}paint(e,t,r,i,s,a){let l=c.viewer_paint(this.__wbg_ptr,e,t,r,i,s,a);if(l[1])throw w(l[0])}place(){let e=c.viewer_place(this.__wbg_ptr);var t=el(e[0],e[1]).slice();return c.__wbindgen_free(e[0],e[1]*4,4),t}pointAtMention(e){c.viewer_pointAtMention(this.__wbg_ptr,L(e)?Number.MAX_SAFE_INTEGER:e>>>0)}point(e,t,r){let i=c.viewer_point(this.__wbg_ptr,e,!L(t),L(t)?0:t,!L(r),L(r)?0:r);if(i[2])throw w(i[1]);return i[0]!==0}pointing(){let e=c.viewer_pointing(this.__wbg_ptr);if(e[2])throw w(e[1]);return w(e[0])}preview(e,t,r,i,s){let a,l;try{let d=c.viewer_preview(this.__wbg_ptr,e,t,r,i,s);return a=d[0],l=d[1],S(d[0],d[1])}finally{c.__wbindgen_free(a,l,1)}}result(){let e=c.viewer_result(this.__wbg_ptr);if(e[2])throw w(e[1]);return w(e[0])}set(e,t){let r,i,s,a;try{r=z(e,c.__wbindgen_malloc,c.__wbindgen_realloc),i=T,s=L(t)?0:z(t,c.__wbindgen_malloc,c.__wbindgen_realloc),a=T}catch(d){throw s&&c.__wbindgen_free(s,a*1,1),r&&c.__wbindgen_free(r,i*1,1),d}let l=c.viewer_set(this.__wbg_ptr,r,i,s,a);if(l[1])throw w(l[0])}words(){let e=c.viewer_words(this.__wbg_ptr);if(e[2])throw w(e[1]);return w(e[0])}zoom(e,t,r,i){let s=c.viewer_zoom(this.__wbg_ptr,e,t,r,i);if(s[1])throw w(s[0])}};Symbol.dispose&&(te.prototype[Symbol.dispose]=te.prototype.free);function Os(){let n=c.catalogue();if(n[2])throw w(n[1]);return w(n[0])}function Ns(){return c.hasPanicked()!==0}function Ds(n){let e,t;try{let r=z(n,c.__wbindgen_malloc,c.__wbindgen_realloc),i=T,s=c.linkOfProgram(r,i);return e=s[0],t=s[1],S(s[0],s[1])}finally{c.__wbindgen_free(e,t,1)}}function Fs(){return c.mostBytes()>>>0}function Is(n,e,t,r){let i,s;try{let d,m,g,b,y,x;try{d=Pr(n,c.__wbindgen_malloc),m=T,g=Pr(e,c.__wbindgen_malloc),b=T,y=z(t,c.__wbindgen_malloc,c.__wbindgen_realloc),x=T}catch(xr){throw y&&c.__wbindgen_free(y,x*1,1),g&&c.__wbindgen_free(g,b*1,1),d&&c.__wbindgen_free(d,m*1,1),xr}let O=c.standalone(d,m,g,b,y,x,r);var a=O[0],l=O[1];if(O[3])throw a=0,l=0,w(O[2]);return i=a,s=l,S(a,l)}finally{c.__wbindgen_free(i,s,1)}}function Qa(){return{__proto__:null,"./pram_mst_bg.js":{__proto__:null,__wbg_Error_208446807d0d1e30:function(e,t){return Error(S(e,t))},__wbg_Number_ff192a72a0dcdf6d:function(e){return Number(e)},__wbg_String_8564e559799eccda:function(e,t){let r=String(t),i=z(r,c.__wbindgen_malloc,c.__wbindgen_realloc),s=T;j().setInt32((e>>>0)+4,s,!0),j().setInt32((e>>>0)+0,i,!0)},__wbg___wbindgen_bigint_get_as_i64_11da4b52cd0aedef:function(e,t){let r=t,i=typeof r=="bigint"?r:void 0;j().setBigInt64((e>>>0)+8,L(i)?BigInt(0):i,!0),j().setInt32((e>>>0)+0,!L(i),!0)},__wbg___wbindgen_boolean_get_4f1baf9a00be3c74:function(e){let t=e,r=typeof t=="boolean"?t:void 0;return L(r)?16777215:r?1:0},__wbg___wbindgen_debug_string_f249a2a76caa9a55:function(e,t){let r=Hs(t),i=z(r,c.__wbindgen_malloc,c.__wbindgen_realloc),s=T;j().setInt32((e>>>0)+4,s,!0),j().setInt32((e>>>0)+0,i,!0)},__wbg___wbindgen_in_3f58a9d3b3a7eed2:function(e,t){return e in t},__wbg___wbindgen_is_bigint_5fa10641e039d3ef:function(e){return typeof e=="bigint"},__wbg___wbindgen_is_function_741ff2bb612836f5:function(e){return typeof e=="function"},__wbg___wbindgen_is_object_8b968c3ab8e96595:function(e){let t=e;return typeof t=="object"&&t!==null},__wbg___wbindgen_is_string_fc456fee5d3317de:function(e){return typeof e=="string"},__wbg___wbindgen_is_undefined_be5b34249ff1fc15:function(e){return e===void 0},__wbg___wbindgen_jsval_eq_38d7bfbe4cc84039:function(e,t){return e===t},__wbg___wbindgen_jsval_loose_eq_b2f214e2e4b30e36:function(e,t){return e==t},__wbg___wbindgen_number_get_934b640d0889af78:function(e,t){let r=t,i=typeof r=="number"?r:void 0;j().setFloat64((e>>>0)+8,L(i)?0:i,!0),j().setInt32((e>>>0)+0,!L(i),!0)},__wbg___wbindgen_string_get_7ce8eee7fd327545:function(e,t){let r=t,i=typeof r=="string"?r:void 0;var s=L(i)?0:z(i,c.__wbindgen_malloc,c.__wbindgen_realloc),a=T;j().setInt32((e>>>0)+4,a,!0),j().setInt32((e>>>0)+0,s,!0)},__wbg___wbindgen_throw_4c88d8bf264fd984:function(e,t){throw new Error(S(e,t))},__wbg_arc_df3f7eb77e59876f:function(){return fe(function(e,t,r,i,s,a){e.arc(t,r,i,s,a)},arguments)},__wbg_beginPath_ab690dc0c7efe6dc:function(e){e.beginPath()},__wbg_bezierCurveTo_fcaa1adffbe3419a:function(e,t,r,i,s,a,l){e.bezierCurveTo(t,r,i,s,a,l)},__wbg_call_40b008ba32f73991:function(){return fe(function(e,t){return e.call(t)},arguments)},__wbg_canvas_43beb1d6fd797313:function(e){let t=e.canvas;return L(t)?0:bi(t)},__wbg_clearRect_428f96a6ba73b2f4:function(e,t,r,i,s){e.clearRect(t,r,i,s)},__wbg_clip_26239db7c0b67972:function(e){e.clip()},__wbg_closePath_e9e11e034c5d75a3:function(e){e.closePath()},__wbg_data_bf4b5c8a5fc46441:function(e,t){let r=t.data,i=Pr(r,c.__wbindgen_malloc),s=T;j().setInt32((e>>>0)+4,s,!0),j().setInt32((e>>>0)+0,i,!0)},__wbg_done_57e08d0be6e30c02:function(e){return e.done},__wbg_entries_7bb1459bd9b5c2b9:function(e){return Object.entries(e)},__wbg_error_757e9472f8410341:function(e,t){let r,i;try{r=e,i=t,console.error(S(e,t))}finally{c.__wbindgen_free(r,i,1)}},__wbg_fillRect_e1f0b9915220348b:function(e,t,r,i,s){e.fillRect(t,r,i,s)},__wbg_fillText_89d353a9ad9f4a1a:function(){return fe(function(e,t,r,i,s){e.fillText(S(t,r),i,s)},arguments)},__wbg_fill_cb36fe21a8d46cd7:function(e){e.fill()},__wbg_getImageData_284584d5017b9f60:function(){return fe(function(e,t,r,i,s){return e.getImageData(t,r,i,s)},arguments)},__wbg_get_635eea311fa1a291:function(){return fe(function(e,t){return Reflect.get(e,t)},arguments)},__wbg_get_d7176cfb76d71114:function(e,t){return e[t>>>0]},__wbg_get_unchecked_e6325ad374eff861:function(e,t){return e[t>>>0]},__wbg_get_with_ref_key_fc601247060b7204:function(e,t){return e[t]},__wbg_instanceof_ArrayBuffer_12cdaa4161423e6b:function(e){let t;try{t=e instanceof ArrayBuffer}catch{t=!1}return t},__wbg_instanceof_Uint8Array_d7aeb0dcb3108fea:function(e){let t;try{t=e instanceof Uint8Array}catch{t=!1}return t},__wbg_isArray_bcf1376d0d732d08:function(e){return Array.isArray(e)},__wbg_isSafeInteger_1a35ba4d31e71d38:function(e){return Number.isSafeInteger(e)},__wbg_iterator_e4c5e8f68ada7b58:function(){return Symbol.iterator},__wbg_length_186163212ffe79c3:function(e){return e.length},__wbg_length_b03a0fabb109b1e9:function(e){return e.length},__wbg_lineTo_91262b25fb37c461:function(e,t,r){e.lineTo(t,r)},__wbg_measureText_d831259b682a3f7d:function(){return fe(function(e,t,r){return e.measureText(S(t,r))},arguments)},__wbg_moveTo_b4cd3b0b7e1585a5:function(e,t,r){e.moveTo(t,r)},__wbg_new_13de428334042d26:function(e){return new Uint8Array(e)},__wbg_new_37eb45aaf5eeb820:function(){return new Array},__wbg_new_7075786089b89c5e:function(){return new Map},__wbg_new_787b9fb330d55d78:function(e,t){return new Error(S(e,t))},__wbg_new_bb74001155cb8ca8:function(){return new Error},__wbg_new_cd4348290afae586:function(){return new Object},__wbg_next_178c1651c11432b3:function(e){return e.next},__wbg_next_af5ac6a08bb0a717:function(){return fe(function(e){return e.next()},arguments)},__wbg_prototypesetcall_13162965d1fe7aa3:function(e,t,r){Uint8Array.prototype.set.call(Us(e,t),r)},__wbg_push_c9f4893fc209f768:function(e,t){return e.push(t)},__wbg_rect_ab5601e64afdbc33:function(e,t,r,i,s){e.rect(t,r,i,s)},__wbg_restore_f322d9dcee2d3472:function(e){e.restore()},__wbg_save_1375b4c2f3596b8b:function(e){e.save()},__wbg_scale_57e5c903fb153a90:function(){return fe(function(e,t,r){e.scale(t,r)},arguments)},__wbg_setLineDash_01dfd4d9d06df1ea:function(){return fe(function(e,t){e.setLineDash(t)},arguments)},__wbg_set_2793479888329cb6:function(){return fe(function(e,t,r){return Reflect.set(e,t,r)},arguments)},__wbg_set_8282f7e0d2d01336:function(e,t,r){return e.set(t,r)},__wbg_set_d2d33b52458e984a:function(e,t,r){e[t>>>0]=r},__wbg_set_e4b9a833d288759a:function(e,t,r){e[t]=r},__wbg_set_fillStyle_95fde67582a9c695:function(e,t,r){e.fillStyle=S(t,r)},__wbg_set_font_aa0c0c514c73a5fa:function(e,t,r){e.font=S(t,r)},__wbg_set_globalAlpha_4bdefe001e9c79ce:function(e,t){e.globalAlpha=t},__wbg_set_height_ae0610d318c3428c:function(e,t){e.height=t>>>0},__wbg_set_lineCap_e73c68b48b40a360:function(e,t,r){e.lineCap=S(t,r)},__wbg_set_lineJoin_c9ff5021d8b8197a:function(e,t,r){e.lineJoin=S(t,r)},__wbg_set_lineWidth_12f039d09cd36dad:function(e,t){e.lineWidth=t},__wbg_set_strokeStyle_b90c8a6e0d37c80d:function(e,t,r){e.strokeStyle=S(t,r)},__wbg_set_textAlign_0a32c51401892c11:function(e,t,r){e.textAlign=S(t,r)},__wbg_set_textBaseline_ff2e3c5c84684b23:function(e,t,r){e.textBaseline=S(t,r)},__wbg_set_width_5f89a551b5472887:function(e,t){e.width=t>>>0},__wbg_stack_575c4e0918581b9c:function(e,t){let r=t.stack,i=z(r,c.__wbindgen_malloc,c.__wbindgen_realloc),s=T;j().setInt32((e>>>0)+4,s,!0),j().setInt32((e>>>0)+0,i,!0)},__wbg_stroke_19fa3f3ec093bc25:function(e){e.stroke()},__wbg_translate_73a88129c5d9f3b2:function(){return fe(function(e,t,r){e.translate(t,r)},arguments)},__wbg_value_e0f328965e184931:function(e){return e.value},__wbg_width_28f5533f1b3b5abc:function(e){return e.width},__wbindgen_generic_0000000000000001:function(e){return e},__wbindgen_generic_0000000000000002:function(e,t){return S(e,t)},__wbindgen_generic_0000000000000003:function(e){return BigInt.asUintN(64,e)},__wbindgen_init_externref_table:function(){let e=c.__wbindgen_externrefs;e.set(0,void 0),e.set(1024,void 0),e.set(1025,null),e.set(1026,!0),e.set(1027,!1)}}}}var As=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(n=>c.__wbg_crossovercharts_free(n,1)),ks=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(n=>c.__wbg_editor_free(n,1)),Ts=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(n=>c.__wbg_figureexport_free(n,1)),Rs=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(n=>c.__wbg_grader_free(n,1)),Es=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(n=>c.__wbg_headlessrun_free(n,1)),Ps=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(n=>c.__wbg_parts_free(n,1)),Ms=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(n=>c.__wbg_recorder_free(n,1)),Ls=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(n=>c.__wbg_usergraph_free(n,1)),Cs=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(n=>c.__wbg_viewer_free(n,1));function bi(n){let e=c.__externref_table_alloc();return c.__wbindgen_externrefs.set(e,n),e}function Me(n,e){if(!(n instanceof e))throw new Error(`expected instance of ${e.name}`)}function Hs(n){switch(typeof n){case"number":case"boolean":case"undefined":return`${n}`;case"string":return JSON.stringify(n);case"bigint":return`${n}n`;case"symbol":return n.description!==void 0?`Symbol(${n.description})`:"Symbol";case"function":return typeof n.name=="string"&&n.name!==""?`Function(${n.name})`:"Function";case"object":{if(n===null)return"null";if(Array.isArray(n))return"["+Array.from(n,Hs).join(", ")+"]";if(n instanceof Error)return`${n.name}: ${n.message}
${n.stack}`;let e=toString.call(n),t=/\[object ([^\]]+)\]/.exec(e)?.[1];if(t===void 0)return e;if(t==="Object")try{return"Object("+JSON.stringify(n)+")"}catch{return"Object"}return t}}}function Er(n,e){n=n>>>0;let t=j(),r=[];for(let i=n;i<n+4*e;i+=4)r.push(c.__wbindgen_externrefs.get(t.getUint32(i,!0)));return c.__externref_drop_slice(n,e),r}function el(n,e){return n=n>>>0,tl().subarray(n/4,n/4+e)}function Us(n,e){return n=n>>>0,It().subarray(n/1,n/1+e)}var pt=null;function j(){return(pt===null||pt.buffer.detached===!0||pt.buffer.detached===void 0&&pt.buffer!==c.memory.buffer)&&(pt=new DataView(c.memory.buffer)),pt}function S(n,e){return n=n>>>0,nl(It().subarray(n,n+e))}var kr=null;function tl(){return(kr===null||kr.byteLength===0)&&(kr=new Uint32Array(c.memory.buffer)),kr}var Tr=null;function It(){return(Tr===null||Tr.byteLength===0)&&(Tr=new Uint8Array(c.memory.buffer)),Tr}function fe(n,e){try{return n.apply(this,e)}catch(t){let r=bi(t);c.__wbindgen_exn_store(r)}}function L(n){return n==null}function Pr(n,e){let t=e(n.length*1,1)>>>0;return It().set(n,t/1),T=n.length,t}function Bs(n,e){let t=e(n.length*4,4)>>>0;for(let r=0;r<n.length;r++){let i=bi(n[r]);j().setUint32(t+4*r,i,!0)}return T=n.length,t}function z(n,e,t){if(t===void 0){let l=Rr.encode(n),d=e(l.length,1)>>>0;return It().subarray(d,d+l.length).set(l),T=l.length,d}let r=n.length,i=e(r,1)>>>0,s=It(),a=0;for(;a<r;a++){let l=n.charCodeAt(a);if(l>127)break;s[i+a]=l}if(a!==r){a!==0&&(n=n.slice(a)),i=t(i,r,r=a+n.length*3,1)>>>0;let l=It().subarray(i+a,i+r),d=Rr.encodeInto(n,l);a+=d.written,i=t(i,r,a,1)>>>0}return T=a,i}function w(n){let e=c.__wbindgen_externrefs.get(n);return c.__externref_table_dealloc(n),e}var wn=new TextDecoder("utf-8",{ignoreBOM:!0});wn.decode();var rl=2146435072,gi=0;function nl(n){return gi+=n.length,gi>=rl&&(wn=new TextDecoder("utf-8",{ignoreBOM:!0}),wn.decode(),gi=n.length),wn.decode(n)}var Rr=new TextEncoder;"encodeInto"in Rr||(Rr.encodeInto=function(n,e){let t=Rr.encode(n);return e.set(t),{read:n.length,written:t.length}});var T=0,il,sl,c;function ol(n,e){return sl=n,c=n.exports,il=e,pt=null,kr=null,Tr=null,c.__wbindgen_start(),c}async function al(n,e){if(typeof Response=="function"&&n instanceof Response){if(!n.ok)throw new Error(`failed to fetch Wasm: ${n.status} ${n.statusText} fetching '${n.url}'`);if(typeof WebAssembly.instantiateStreaming=="function")try{return await WebAssembly.instantiateStreaming(n,e)}catch(i){if(t(n.type)&&n.headers.get("Content-Type")!=="application/wasm")console.warn("`WebAssembly.instantiateStreaming` failed because your server does not serve Wasm with `application/wasm` MIME type. Falling back to `WebAssembly.instantiate` which is slower. Original error:\n",i);else throw i}let r=await n.arrayBuffer();return await WebAssembly.instantiate(r,e)}else{let r=await WebAssembly.instantiate(n,e);return r instanceof WebAssembly.Instance?{instance:r,module:n}:r}function t(r){switch(r){case"basic":case"cors":case"default":return!0}return!1}}var Ar;async function Gs(n){return c!==void 0?c:(Ar===void 0&&(Ar=ll(n),Ar.catch(()=>{Ar=void 0})),Ar)}async function ll(n){n!==void 0&&(Object.getPrototypeOf(n)===Object.prototype?{module_or_path:n}=n:console.warn("using deprecated parameters for the initialization function; pass a single object instead"));let e=Qa();(typeof n=="string"||typeof Request=="function"&&n instanceof Request||typeof URL=="function"&&n instanceof URL)&&(n=fetch(n));let{instance:t,module:r}=await al(await n,e);return ol(t,r)}var js=30,zs="The browser has run out of memory for the PRAM player. Close other tabs and reload this page, or choose a smaller graph. The command line takes larger ones.",xn,_i,Ws=()=>globalThis.document?.getElementById("pram-mst-wasm")?.textContent;function $n(){let n=Ws();return n?new URL(`data:application/wasm;base64,${n}`):new URL("pram-mst.wasm",import.meta.url)}function Gt(){return Ws()?new URL(import.meta.url):new URL("pram-mst.js",import.meta.url)}var Mr=class extends Error{};function $e(){return xn??(xn=dl().catch(n=>{throw xn=void 0,new Mr(pl(n))})),xn}var Sn=()=>_i;async function cl(){let n=$n(),e=globalThis.process?.getBuiltinModule?.("node:fs");if(e&&n.protocol==="file:")return e.readFileSync(n);let t=await fetch(n);if(!t.ok)throw new Error(`status ${t.status}`);return t}async function dl(){return await Gs({module_or_path:await cl()}),_i=Os(),_i}function pl(n){let e=X(n);return/out of memory|allocate/i.test(e)?zs:/content.security.policy|\bCSP\b/i.test(e)?"This site's security policy forbids WebAssembly, which the PRAM player needs. Its script-src has to allow 'wasm-unsafe-eval'.":typeof location>"u"?`pram-mst cannot load pram-mst.wasm (${e}). It needs Node 20.16 or 22.3 or later, and that file beside pram-mst.js.`:$n().protocol==="file:"?"The PRAM player cannot load pram-mst.wasm, since this page was opened from disk. Open it through a web server.":`The PRAM player cannot load pram-mst.wasm (${e}). Check the connection, and that the file is whole and beside pram-mst.js on the server.`}function X(n){return n instanceof WebAssembly.RuntimeError?Ns()?"The player has met a fault of its own; the console says where. Reload the page.":zs:n instanceof Error?n.message:String(n)}function le(n){try{n.free()}catch{}}function hl(){let{port1:n,port2:e}=new MessageChannel;return e.postMessage(null),new Promise(t=>{n.onmessage=t}).then(()=>n.close())}async function Bt(n,e,t){let r=performance.now()+js;for(;!e.aborted;){if(n())return!0;performance.now()>r&&(t(),await hl(),r=performance.now()+js)}return!1}async function Vs(n,e,t){if(!await Bt(()=>n.advance(),e,()=>t(n.progress()))||e.aborted)return void n.free();let i=n.finish();return await Bt(()=>i.buildStory(),e,()=>t(1))&&!e.aborted?i:void i.free()}function qs(n){for(;!n.advance(););let e=n.finish();for(;!e.buildStory(););return e}function ht(n,e,t={}){n.dispatchEvent(new CustomEvent(e,{bubbles:!0,detail:{step:n.step,...t}}))}function Ks(n,e){n.dispatchEvent(Object.assign(new CustomEvent("error",{detail:{message:e}}),{message:e}))}function Ys(n,e,{quiz:t,score:r}){t?.isRight!=null&&e.quiz?.isRight==null&&ht(n,"answer",{kind:t.kind,right:t.isRight}),r&&r.made===r.moves&&r.made>(e.score?.made??0)&&ht(n,"score",{right:r.right,moves:r.moves,seed:Number(n.getAttribute("seed"))})}function Xs(n,e){let t={...e?.attributes??dt(n,We),...dt(n,["detail","range","predict",...Sr]),...e?.impliedExample&&e.impliedExample!==ul(e)&&{example:e.impliedExample},...e&&{program:e.program,graph:e.link,src:null,weight:null,step:e.frame.step||null},...e?.viewer.bookmark()};return Object.fromEntries(Object.entries(t).flatMap(([r,i])=>i==null?[]:[[r,String(i)]]))}function ul({about:n}){let e=Sn();return(e?[...e.algorithms,e.playground]:[]).find(({name:r})=>r===n.algorithm)?.exampleOfOldAddresses}var jt=globalThis,Js=n=>n,An=jt.trustedTypes,Zs=An?An.createPolicy("lit-html",{createHTML:n=>n}):void 0,yi="$lit$",Le=`lit$${Math.random().toFixed(9).slice(2)}$`,vi="?"+Le,ml=`<${vi}>`,ft=jt.document===void 0?{createTreeWalker:()=>({})}:document,Cr=()=>ft.createComment(""),Or=n=>n===null||typeof n!="object"&&typeof n!="function",xi=Array.isArray,io=n=>xi(n)||typeof n?.[Symbol.iterator]=="function",wi=`[ 	
\f\r]`,Lr=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Qs=/-->/g,eo=/>/g,ut=RegExp(`>|${wi}(?:([^\\s"'>=/]+)(${wi}*=${wi}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),to=/'/g,ro=/"/g,so=/^(?:script|style|textarea|title)$/i,$i=n=>(e,...t)=>({_$litType$:n,strings:e,values:t}),oo=$i(1),_d=$i(2),wd=$i(3),U=Symbol.for("lit-noChange"),_=Symbol.for("lit-nothing"),no=new WeakMap,mt=ft.createTreeWalker(ft,129);function ao(n,e){if(!xi(n)||!n.hasOwnProperty("raw"))throw Error("invalid template strings array");return Zs!==void 0?Zs.createHTML(e):e}var lo=(n,e)=>{let t=n.length-1,r=[],i,s=e===2?"<svg>":e===3?"<math>":"",a=Lr;for(let l=0;l<t;l++){let d=n[l],m,g,b=-1,y=0;for(;y<d.length&&(a.lastIndex=y,g=a.exec(d),g!==null);)y=a.lastIndex,a===Lr?g[1]==="!--"?a=Qs:g[1]!==void 0?a=eo:g[2]!==void 0?(so.test(g[2])&&(i=RegExp("</"+g[2],"g")),a=ut):g[3]!==void 0&&(a=ut):a===ut?g[0]===">"?(a=i??Lr,b=-1):g[1]===void 0?b=-2:(b=a.lastIndex-g[2].length,m=g[1],a=g[3]===void 0?ut:g[3]==='"'?ro:to):a===ro||a===to?a=ut:a===Qs||a===eo?a=Lr:(a=ut,i=void 0);let x=a===ut&&n[l+1].startsWith("/>")?" ":"";s+=a===Lr?d+ml:b>=0?(r.push(m),d.slice(0,b)+yi+d.slice(b)+Le+x):d+Le+(b===-2?l:x)}return[ao(n,s+(n[t]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),r]},Nr=class n{constructor({strings:e,_$litType$:t},r){let i;this.parts=[];let s=0,a=0,l=e.length-1,d=this.parts,[m,g]=lo(e,t);if(this.el=n.createElement(m,r),mt.currentNode=this.el.content,t===2||t===3){let b=this.el.content.firstChild;b.replaceWith(...b.childNodes)}for(;(i=mt.nextNode())!==null&&d.length<l;){if(i.nodeType===1){if(i.hasAttributes())for(let b of i.getAttributeNames())if(b.endsWith(yi)){let y=g[a++],x=i.getAttribute(b).split(Le),O=/([.?@])?(.*)/.exec(y);d.push({type:1,index:s,name:O[2],strings:x,ctor:O[1]==="."?Tn:O[1]==="?"?Rn:O[1]==="@"?En:bt}),i.removeAttribute(b)}else b.startsWith(Le)&&(d.push({type:6,index:s}),i.removeAttribute(b));if(so.test(i.tagName)){let b=i.textContent.split(Le),y=b.length-1;if(y>0){i.textContent=An?An.emptyScript:"";for(let x=0;x<y;x++)i.append(b[x],Cr()),mt.nextNode(),d.push({type:2,index:++s});i.append(b[y],Cr())}}}else if(i.nodeType===8)if(i.data===vi)d.push({type:2,index:s});else{let b=-1;for(;(b=i.data.indexOf(Le,b+1))!==-1;)d.push({type:7,index:s}),b+=Le.length-1}s++}}static createElement(e,t){let r=ft.createElement("template");return r.innerHTML=e,r}};function gt(n,e,t=n,r){if(e===U)return e;let i=r!==void 0?t._$Co?.[r]:t._$Cl,s=Or(e)?void 0:e._$litDirective$;return i?.constructor!==s&&(i?._$AO?.(!1),s===void 0?i=void 0:(i=new s(n),i._$AT(n,t,r)),r!==void 0?(t._$Co??(t._$Co=[]))[r]=i:t._$Cl=i),i!==void 0&&(e=gt(n,i._$AS(n,e.values),i,r)),e}var kn=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:r}=this._$AD,i=(e?.creationScope??ft).importNode(t,!0);mt.currentNode=i;let s=mt.nextNode(),a=0,l=0,d=r[0];for(;d!==void 0;){if(a===d.index){let m;d.type===2?m=new zt(s,s.nextSibling,this,e):d.type===1?m=new d.ctor(s,d.name,d.strings,this,e):d.type===6&&(m=new Pn(s,this,e)),this._$AV.push(m),d=r[++l]}a!==d?.index&&(s=mt.nextNode(),a++)}return mt.currentNode=ft,i}p(e){let t=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(e,r,t),t+=r.strings.length-2):r._$AI(e[t])),t++}},zt=class n{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,r,i){this.type=2,this._$AH=_,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=r,this.options=i,this._$Cv=i?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=gt(this,e,t),Or(e)?e===_||e==null||e===""?(this._$AH!==_&&this._$AR(),this._$AH=_):e!==this._$AH&&e!==U&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):io(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==_&&Or(this._$AH)?this._$AA.nextSibling.data=e:this.T(ft.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:r}=e,i=typeof r=="number"?this._$AC(e):(r.el===void 0&&(r.el=Nr.createElement(ao(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===i)this._$AH.p(t);else{let s=new kn(i,this),a=s.u(this.options);s.p(t),this.T(a),this._$AH=s}}_$AC(e){let t=no.get(e.strings);return t===void 0&&no.set(e.strings,t=new Nr(e)),t}k(e){xi(this._$AH)||(this._$AH=[],this._$AR());let t=this._$AH,r,i=0;for(let s of e)i===t.length?t.push(r=new n(this.O(Cr()),this.O(Cr()),this,this.options)):r=t[i],r._$AI(s),i++;i<t.length&&(this._$AR(r&&r._$AB.nextSibling,i),t.length=i)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let r=Js(e).nextSibling;Js(e).remove(),e=r}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},bt=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,r,i,s){this.type=1,this._$AH=_,this._$AN=void 0,this.element=e,this.name=t,this._$AM=i,this.options=s,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=_}_$AI(e,t=this,r,i){let s=this.strings,a=!1;if(s===void 0)e=gt(this,e,t,0),a=!Or(e)||e!==this._$AH&&e!==U,a&&(this._$AH=e);else{let l=e,d,m;for(e=s[0],d=0;d<s.length-1;d++)m=gt(this,l[r+d],t,d),m===U&&(m=this._$AH[d]),a||(a=!Or(m)||m!==this._$AH[d]),m===_?e=_:e!==_&&(e+=(m??"")+s[d+1]),this._$AH[d]=m}a&&!i&&this.j(e)}j(e){e===_?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},Tn=class extends bt{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===_?void 0:e}},Rn=class extends bt{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==_)}},En=class extends bt{constructor(e,t,r,i,s){super(e,t,r,i,s),this.type=5}_$AI(e,t=this){if((e=gt(this,e,t,0)??_)===U)return;let r=this._$AH,i=e===_&&r!==_||e.capture!==r.capture||e.once!==r.once||e.passive!==r.passive,s=e!==_&&(r===_||i);i&&this.element.removeEventListener(this.name,this,r),s&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},Pn=class{constructor(e,t,r){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(e){gt(this,e)}},co={M:yi,P:Le,A:vi,C:1,L:lo,R:kn,D:io,V:gt,I:zt,H:bt,N:Rn,U:En,B:Tn,F:Pn},fl=jt.litHtmlPolyfillSupport;fl?.(Nr,zt),(jt.litHtmlVersions??(jt.litHtmlVersions=[])).push("3.3.3");var Si=(n,e,t)=>{let r=t?.renderBefore??e,i=r._$litPart$;if(i===void 0){let s=t?.renderBefore??null;r._$litPart$=i=new zt(e.insertBefore(Cr(),s),s,void 0,t??{})}return i._$AI(n),i};var ne={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},B=n=>(...e)=>({_$litDirective$:n,values:e}),F=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,r){this._$Ct=e,this._$AM=t,this._$Ci=r}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}};var gl={},R=B(class extends F{constructor(){super(...arguments),this.ot=gl}render(n,e){return e()}update(n,[e,t]){if(Array.isArray(e)){if(Array.isArray(this.ot)&&this.ot.length===e.length&&e.every((r,i)=>r===this.ot[i]))return U}else if(this.ot===e)return U;return this.ot=Array.isArray(e)?Array.from(e):e,this.render(e,t)}});var{I:Td}=co;var Mn=n=>n.strings===void 0;var bl={},Ln=(n,e=bl)=>n._$AH=e;var Dr=(n,e)=>{let t=n._$AN;if(t===void 0)return!1;for(let r of t)r._$AO?.(e,!1),Dr(r,e);return!0},Cn=n=>{let e,t;do{if((e=n._$AM)===void 0)break;t=e._$AN,t.delete(n),n=e}while(t?.size===0)},po=n=>{for(let e;e=n._$AM;n=e){let t=e._$AN;if(t===void 0)e._$AN=t=new Set;else if(t.has(n))break;t.add(n),yl(e)}};function _l(n){this._$AN!==void 0?(Cn(this),this._$AM=n,po(this)):this._$AM=n}function wl(n,e=!1,t=0){let r=this._$AH,i=this._$AN;if(i!==void 0&&i.size!==0)if(e)if(Array.isArray(r))for(let s=t;s<r.length;s++)Dr(r[s],!1),Cn(r[s]);else r!=null&&(Dr(r,!1),Cn(r));else Dr(this,n)}var yl=n=>{n.type==ne.CHILD&&(n._$AP??(n._$AP=wl),n._$AQ??(n._$AQ=_l))},On=class extends F{constructor(){super(...arguments),this._$AN=void 0}_$AT(e,t,r){super._$AT(e,t,r),po(this),this.isConnected=e._$AU}_$AO(e,t=!0){e!==this.isConnected&&(this.isConnected=e,e?this.reconnected?.():this.disconnected?.()),t&&(Dr(this,e),Cn(this))}setValue(e){if(Mn(this._$Ct))this._$Ct._$AI(e,this);else{let t=[...this._$Ct._$AH];t[this._$Ci]=e,this._$Ct._$AI(t,this,0)}}disconnected(){}reconnected(){}};var E=()=>new ki,ki=class{},Ai=new WeakMap,A=B(class extends On{render(n){return _}update(n,[e]){let t=e!==this.G;return t&&this.rt(void 0),(t||this.lt!==this.ct)&&(this.G=e,this.ht=n.options?.host,this.rt(this.ct=n.element)),_}rt(n){if(this.G!==void 0)if(this.isConnected||(n=void 0),typeof this.G=="function"){let e=this.ht??globalThis,t=Ai.get(e);t===void 0&&(t=new WeakMap,Ai.set(e,t)),t.get(this.G)!==void 0&&this.G.call(this.ht,void 0),t.set(this.G,n),n!==void 0&&this.G.call(this.ht,n)}else this.G.value=n}get lt(){return typeof this.G=="function"?Ai.get(this.ht??globalThis)?.get(this.G):this.G?.value}disconnected(){this.lt===this.ct&&this.rt(void 0)}reconnected(){this.rt(this.ct)}});var ho=["menu","narration","stage","pseudocode","memory","timeline","controls","transport"],Fr=({panels:n})=>n.has("menu")||n.has("controls");var _t=["story","steps","cycles"];var Ir,Ti=class extends F{constructor(){super(...arguments);h(this,Ir)}render(t){return t===o(this,Ir)?U:(u(this,Ir,t),document.createTextNode(t))}};Ir=new WeakMap;var vl=B(Ti);function uo(n){return Array.isArray(n)?n.map(uo):typeof n=="string"||typeof n=="number"?vl(String(n)):n}var Ri=class extends F{render(e){return[uo(e)]}update(e,[t]){return e.type===ne.CHILD?this.render(t):t}},xl=B(Ri);function f(n,...e){return oo(n,...e.map(t=>xl(t)))}var Ei=class extends F{render(e,t){return _}update({element:e},[t,r]){let{style:i}=e;return i.getPropertyValue(t)!==String(r)&&i.setProperty(t,String(r)),_}},Ce=B(Ei),Pi=class extends F{render(e){return _}update({parentNode:e},[t]){if(e.nodeName!=="SELECT")throw new Error("selectValue must be in the template of its <select>");let r=e;return t===void 0?r.selectedIndex=-1:(r.value!==t||r.selectedIndex<0)&&(r.value=t),_}},ie=B(Pi);var $l={start:"M4 3v10M13 3 6.5 8l6.5 5z",play:"m4.5 3 7 5-7 5z",pause:"M5 3v10M11 3v10",back:"m10 3-5 5 5 5",forward:"m6 3 5 5-5 5",down:"M8 2.5v10M4 9l4 4 4-4",up:"M8 13.5v-10M4 7l4-4 4 4",plus:"M8 3v10M3 8h10",minus:"M3 8h10",fit:"M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",close:"m4 4 8 8M12 4l-8 8",moon:"M13.5 9.5A6 6 0 1 1 6.5 2.5a5 5 0 0 0 7 7z"};function C(n,e){return f`
    <svg class=${e??_} viewBox="0 0 16 16" aria-hidden="true"><path d=${$l[n]} /></svg>`}var mo=1.6;function I(n){return n.map(({value:e,label:t,title:r})=>f`<option value=${e} title=${r??_}>${t}</option>`)}function P(n){return({currentTarget:e})=>n(e.value)}function Nn(n){return({currentTarget:e})=>n(e.checked)}function wt(n,e,t,r){return n.map((i,s)=>f`
      <button type="button" class=${r?.(i)??_} aria-pressed=${s===e}
        @click=${()=>t(s)}>${i}</button>`)}function Dn(n,e,t){return f`
    <div class="zoom">
      <button type="button" id="${n}-in" aria-label="Zoom into ${e}" title="Zoom in"
        @click=${()=>t.zoom(n,mo)}>${C("plus")}</button>
      <button type="button" id="${n}-out" aria-label="Zoom out of ${e}" title="Zoom out"
        @click=${()=>t.zoom(n,1/mo)}>${C("minus")}</button>
      <button type="button" id="${n}-fit" aria-label="Show all of ${e}" title="Show all"
        @click=${()=>t.fit(n)}>${C("fit")}</button>
    </div>`}function Se(){return f`
    <form method="dialog">
      <button type="submit" class="close" aria-label="Close">${C("close")}</button>
    </form>`}var Wt=n=>n.toLocaleString("en");var Sl={story:"Story",steps:"Machine steps",cycles:"Cycles"},Al={.25:"\xBC",.5:"\xBD"},Mi=({panels:n})=>n.has("controls")||n.has("transport");function fo(n,e,t){return f`
    <div id="controls" ?hidden=${!Mi(n)}>${kl(n,t)}${Rl(n,e,t)}</div>`}function kl({frame:n,panels:e,isPlaying:t},{go:r,togglePlay:i}){let{atStart:s=_,atEnd:a=_}=n??{};return f`
    <div id="transport" class="row">
      <button type="button" id="start" aria-label="To the start" title="To the start (Home)" aria-disabled=${s}
        @click=${()=>r("start")}>${C("start")}</button>
      <button type="button" id="previous" aria-disabled=${s}
        @click=${()=>r("previous")}>${C("back")}Back</button>
      <button type="button" id="play" ?hidden=${!e.has("controls")} @click=${i}>
        ${t?C("pause"):C("play","filled")}
        <span id="play-label">${t?"Pause":"Play"}</span>
      </button>
      <button type="button" id="next" class="primary" aria-disabled=${a}
        @click=${()=>r("next")}>Next${C("forward")}</button>
      <span id="press">${n&&Tl(n)}</span>
    </div>`}function Tl({explanation:n,score:e}){if(!n)return e?`${e.made} of ${e.moves} moves made, ${e.right} right`:"";let[t,r]=n;return t===0?`${r} ${r===1?"scene":"scenes"}`:`${t} of ${r}`}function Rl({frame:n,panels:e},{speed:t,offeredSpeeds:r},{host:i,go:s}){let a=_t.map(g=>Sl[g]),l=g=>s({detail:_t[g]??"story"}),d=r.map(g=>({value:String(g),label:`${Al[g]??g}\xD7 speed`})),m=g=>g==="1"?i.removeAttribute("speed"):i.setAttribute("speed",g);return f`
    <div id="depth" class="row" ?hidden=${!e.has("controls")}>
      <button type="button" id="into" title="On, in more detail" aria-disabled=${n?.atEnd??_}
        @click=${()=>s("into")}>Into${C("down")}</button>
      <button type="button" id="out" title="To the end of this span, in less detail"
        @click=${()=>s("out")}>Out${C("up")}</button>
      <div id="details">${n&&wt(a,_t.indexOf(n.detail),l)}</div>
      <select id="speed" aria-label="Speed" @change=${P(m)}>
        ${I(d)}${ie(String(t))}
      </select>
    </div>`}function Hr(n,e={},...t){let r=Object.assign(document.createElement(n),e);return r.append(...t),r}function Fn(n,e=globalThis){let t=new e.CSSStyleSheet;return t.replaceSync(n),t}function In(n,e){let t=URL.createObjectURL(new Blob(e,{type:"application/octet-stream"}));Hr("a",{href:t,download:n}).click(),setTimeout(()=>URL.revokeObjectURL(t),6e4)}var Ur="pram-mst:";function Li(n){try{return localStorage.getItem(Ur+n)}catch{return null}}function Hn(n,e){try{return e===null?localStorage.removeItem(Ur+n):localStorage.setItem(Ur+n,e),!0}catch{return!1}}function go(){try{return Object.keys(localStorage).filter(e=>e.startsWith(Ur)).map(e=>e.slice(Ur.length))}catch{return[]}}var De="Your graph",Bn="this graph cannot be kept in the browser, whose storage is full or blocked; keep it as a file, with Edit and Save as\u2026",Ci=1,Vt="graphs/",Oi="graph",bo="migrated";function se(n){let[e,t]=[2166136261,19088743];for(let r=0;r<n.length;r++)e=Math.imul(e^n.charCodeAt(r),16777619),t=Math.imul(t^n.charCodeAt(n.length-1-r),16777619);return[e>>>0,t>>>0,n.length].map(r=>r.toString(36)).join("-")}var Oe,Ne,N,Ni,Di,Fi,Ii,Br,Un=class{constructor(e){h(this,N);h(this,Oe);h(this,Ne,new Map);u(this,Oe,e)}entries(){return p(this,N,Ni).call(this),[...new Set([...o(this,Oe).call(this)?go():[],...o(this,Ne).keys()])].flatMap(r=>r.startsWith(Vt)?p(this,N,Di).call(this,r)??[]:[]).sort((r,i)=>r.added-i.added)}find(e){return p(this,N,Ni).call(this),p(this,N,Di).call(this,Vt+(e||p(this,N,Ii).call(this,bo)))}isUnsaved(e){return o(this,Oe).call(this)&&o(this,Ne).has(Vt+se(e))}add(e,t){if(this.find(se(e)))return;let r=new Set(this.entries().map(({name:s})=>s)),i=t;for(let s=2;r.has(i);s++)i=`${t} ${s}`;this.put({name:i,link:e,added:Date.now()})}put(e){return p(this,N,Br).call(this,Vt+se(e.link),JSON.stringify({...e,version:Ci}))}replace(e,t,r){let i=e===void 0?void 0:this.find(se(e));!i||this.find(se(t))?this.add(t,r):(this.put({...i,link:t})||o(this,Ne).has(Vt+se(i.link)))&&this.remove(i.link)}remove(e){p(this,N,Br).call(this,Vt+se(e),null)}draft(e){return p(this,N,Fi).call(this,`drafts/${e}`)?.text}keepDraft(e,t){p(this,N,Br).call(this,`drafts/${e}`,t?JSON.stringify({version:Ci,text:t}):null)}};Oe=new WeakMap,Ne=new WeakMap,N=new WeakSet,Ni=function(){let e=o(this,Oe).call(this)?Li(Oi):null;if(!e)return;let t=se(e);Hn(Oi,null),this.add(e,De),(!p(this,N,Br).call(this,bo,t)||this.isUnsaved(e))&&Hn(Oi,e)},Di=function(e){let{name:t,link:r,added:i}=p(this,N,Fi).call(this,e)??{};return typeof t=="string"&&typeof r=="string"?{name:t,link:r,added:Number(i)}:void 0},Fi=function(e){try{let t=JSON.parse(p(this,N,Ii).call(this,e)??"null");return t?.version===Ci?t:void 0}catch{return}},Ii=function(e){return o(this,Ne).get(e)??(o(this,Oe).call(this)?Li(e):null)},Br=function(e,t){let r=o(this,Oe).call(this)&&Hn(e,t);return r||t===null?o(this,Ne).delete(e):o(this,Ne).set(e,t),r};var yt,Gr,W=class{constructor(e,t){h(this,yt);h(this,Gr);u(this,yt,e),u(this,Gr,t)}get state(){return o(this,yt)}setState(e){u(this,yt,{...o(this,yt),...e}),o(this,Gr).call(this)}};yt=new WeakMap,Gr=new WeakMap;var D=B(class extends F{constructor(n){if(super(n),n.type!==ne.PROPERTY&&n.type!==ne.ATTRIBUTE&&n.type!==ne.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!Mn(n))throw Error("`live` bindings can only contain a single expression")}render(n){return n}update(n,[e]){if(e===U||e===_)return e;let t=n.element,r=n.name;if(n.type===ne.PROPERTY){if(e===t[r])return U}else if(n.type===ne.BOOLEAN_ATTRIBUTE){if(!!e===t.hasAttribute(r))return U}else if(n.type===ne.ATTRIBUTE&&t.getAttribute(r)===e+"")return U;return Ln(n),e}});function _o(n,e,t){let{edit:r}=t,i=n.fieldName!==void 0,s=({key:l})=>{(l==="Enter"||l==="Escape")&&t.leaveField()},a=({currentTarget:l})=>{let d=l;t.save(d.value),d.selectedIndex=0};return f`
    <section id="editor-panel" class="card" aria-label="Editor" ?hidden=${!n.isOpen}>
      <div class="row">
        <button type="button" id="addVertex" title="N" @click=${()=>r("addVertex")}>Add vertex</button>
        <button type="button" id="undo"
          title="Ctrl+Z" ?disabled=${!n.canUndo} @click=${()=>r("undo")}>Undo</button>
        <button type="button" id="redo"
          title="Ctrl+Y" ?disabled=${!n.canRedo} @click=${()=>r("redo")}>Redo</button>
        <button type="button" id="clear" @click=${()=>r("clear")}>Clear</button>
        <span class="spacer"></span>
        <button type="button" id="editor-done" class="primary" @click=${t.close}>Done</button>
      </div>
      <div class="row">
        <label>
          <span id="label-name">${n.fieldName??"Name"}</span>
          <input id="label" autocomplete="off" ?disabled=${!i} .value=${D(n.fieldValue)} ${A(e)}
            @input=${P(t.typeField)} @keydown=${s} />
        </label>
        <button type="button" id="delete" ?disabled=${!i} @click=${()=>r("delete")}>Delete</button>
        <span class="spacer"></span>
        <select id="save" aria-label="Save the graph" @change=${a}>
          <option disabled selected>Save as…</option>
          <option value="edges">Edge list</option>
          <option value="dot">DOT</option>
          <option value="json">JSON</option>
        </select>
      </div>
      <textarea id="editor-text" aria-label="The graph as text" spellcheck="false" .value=${D(n.text)}
        @input=${P(t.typeText)} @blur=${t.leaveText}></textarea>
      <p id="editor-error" role="alert">${n.message}</p>
    </section>`}var El={n:"addVertex",l:"addLoop",Delete:"delete",Backspace:"delete",Escape:"deselect",ArrowLeft:{nudge:[-1,0]},ArrowRight:{nudge:[1,0]},ArrowUp:{nudge:[0,-1]},ArrowDown:{nudge:[0,1]}},Pl={edges:"graph.txt",dot:"graph.dot",json:"graph.json"},Ml=400,qt,vt,ce,Ye,Kt,Yt,Fe,Xt,Xe,Je,zn,V,wo,Hi,Gn,jr,jn=class extends W{constructor(t,r,i,s){super({isOpen:!1,hint:"",fieldValue:"",text:"",message:"",canUndo:!1,canRedo:!1},t.update);h(this,V);h(this,qt);h(this,vt);h(this,ce);h(this,Ye);h(this,Kt,E());h(this,Yt);h(this,Fe,"");h(this,Xt,0);h(this,Xe);h(this,Je,!1);h(this,zn,{edit:t=>p(this,V,jr).call(this,t),typeField:t=>{this.setState({fieldValue:t}),p(this,V,jr).call(this,{label:t},"field")},leaveField:()=>o(this,qt).focus(),typeText:t=>{this.setState({text:t}),o(this,Ye).keepDraft(o(this,Fe),t),clearTimeout(o(this,Xe)),u(this,Xe,setTimeout(()=>p(this,V,Gn).call(this),Ml))},leaveText:()=>p(this,V,Hi).call(this),save:t=>{let{editor:r}=o(this,ce);r&&In(Pl[t],[r.save(t)])},close:()=>this.close()});u(this,qt,t),u(this,vt,r),u(this,ce,i),u(this,Ye,s)}get isOpen(){return this.state.isOpen}get hint(){return this.state.hint}open(){let t=o(this,vt).run();if(!t)return;o(this,ce).editor=new Ht(t.viewer),u(this,Xt,0),u(this,Je,!1),u(this,Yt,t.link),u(this,Fe,t.link?se(t.link):`example ${t.attributes.example||t.impliedExample}`),this.setState({isOpen:!0}),this.sync();let r=o(this,Ye).draft(o(this,Fe));r!==void 0&&(this.setState({text:r}),p(this,V,Gn).call(this)),o(this,qt).focus()}close(){this.isOpen&&(p(this,V,Hi).call(this),o(this,ce).editor?.free(),o(this,ce).editor=void 0,this.setState({isOpen:!1}),o(this,ce).repaint(),o(this,vt).refresh())}handleKey({key:t,ctrlKey:r,metaKey:i,shiftKey:s}){let l=r||i?{z:s?"redo":"undo",y:"redo"}[t.toLowerCase()]:El[t];return t==="F2"?o(this,Kt).value?.select():l&&p(this,V,jr).call(this,l),t==="F2"||l!==void 0}sync(t){let{editor:r}=o(this,ce);if(!r)return;let{revision:i,text:s,hint:a,field:l,warnings:d,canUndo:m,canRedo:g}=r.state(),[b,y=""]=l??[],x=i!==o(this,Xt),O=t!=="text"&&(x||!o(this,Je));O&&u(this,Je,!1),u(this,Xt,i),this.setState({hint:a,fieldName:b,canUndo:m,canRedo:g,...t!=="field"&&{fieldValue:y},...O&&{text:s,message:""}}),x&&!t&&b==="Weight"&&o(this,Kt).value?.select(),x&&p(this,V,wo).call(this,r.link(),s==="",d),o(this,ce).repaint()}template(){return R([this.state],()=>_o(this.state,o(this,Kt),o(this,zn)))}};qt=new WeakMap,vt=new WeakMap,ce=new WeakMap,Ye=new WeakMap,Kt=new WeakMap,Yt=new WeakMap,Fe=new WeakMap,Xt=new WeakMap,Xe=new WeakMap,Je=new WeakMap,zn=new WeakMap,V=new WeakSet,wo=function(t,r,i){let s=o(this,Ye);r||s.replace(o(this,Yt),t,De),u(this,Yt,r?void 0:t),s.keepDraft(o(this,Fe)),u(this,Fe,se(t)),this.setState({message:[...i,...s.isUnsaved(t)?[Bn]:[]].join(`
`)}),o(this,vt).runGraph(t,i).catch(()=>{})},Hi=function(){o(this,Xe)!==void 0&&p(this,V,Gn).call(this)},Gn=function(){clearTimeout(o(this,Xe)),u(this,Xe,void 0),u(this,Je,!p(this,V,jr).call(this,{text:this.state.text},"text")),o(this,Je)||o(this,Ye).keepDraft(o(this,Fe))},jr=function(t,r){try{o(this,ce).editor?.edit(t)}catch(i){return this.setState({message:X(i)}),!1}return this.setState({message:""}),this.sync(r),!0};var yo=n=>n.querySelector('script[type="text/plain"]')?.textContent,vo=n=>n.querySelector('script[type="text/x-pram"]')?.textContent,Ui=n=>n.hasAttribute("program")||vo(n)!==void 0;function Bi(n){let e=vo(n)?.replace(/^\s*\n/,"").trimEnd();return n.getAttribute("program")??(e===void 0?null:Ds(e))}function Ze(n){return n.hasAttribute("graph")||n.hasAttribute("src")||yo(n)!==void 0}function zr(n,e){let t=n.getAttribute("example");if(t||t===null&&(Ze(n)||n.hasAttribute("exercise")))return;let r=Ui(n)?e.playground:e.algorithms.find(({name:s})=>s===(n.getAttribute("algorithm")??"boruvka"));return _n.some(s=>n.hasAttribute(s))?r?.exampleOfOldAddresses:r?.examples[0]}async function Gi(n){return new Uint8Array(await n.slice(0,Fs()+1).arrayBuffer())}function Wn(n){return n.hasAttribute("example")||n.hasAttribute("graph")?null:n.getAttribute("src")}async function ji(n,e){let t=await fetch(n,{signal:e}).catch(r=>new Error(X(r)));if(t instanceof Error||!t.ok)throw new Error(`cannot fetch ${n}: ${t instanceof Error?t.message:`status ${t.status}`}`);return Gi(await t.blob())}function xo(n,e,t,r,i){let s={...e,algorithm:e.algorithm??"boruvka",program:Bi(n)};if(e.exercise!=null&&e.example==null&&!Ze(n))return[Ke.ofExercise(s)];if(e.example!=null||!Ze(n))return[Ke.ofExample(s,e.example||t)];let a=e.graph!=null?re.ofLink(e.graph):re.read(i??new TextEncoder().encode(yo(n)),{weight:e.weight});try{let l=[...r,...a.summary().warnings];return[Ke.ofGraph({...s,warnings:l},a),e.graph??a.link()]}finally{le(a)}}var Wr,Qe,Vr,xt,$o,zi,Vn=class extends W{constructor(t,r,i){super({rows:[]},t.update);h(this,xt);h(this,Wr);h(this,Qe);h(this,Vr);u(this,Wr,t),u(this,Qe,r),u(this,Vr,i)}reload(){let t=o(this,Qe).entries().map(r=>({graph:r,name:r.name,isDeleted:!1,isUnsaved:o(this,Qe).isUnsaved(r.link)}));this.setState({rows:t.reverse()})}template(){let{rows:t}=this.state;return f`
      <section id="kept" ?hidden=${t.length===0}>
        <h2>Your graphs</h2>
        <ul id="kept-list">${R([t],()=>t.map(r=>p(this,xt,$o).call(this,r)))}</ul>
      </section>`}};Wr=new WeakMap,Qe=new WeakMap,Vr=new WeakMap,xt=new WeakSet,$o=function(t){let{graph:r,name:i,isDeleted:s,isUnsaved:a}=t;return f`
      <li class="row">
        <input aria-label="Name of the graph" maxlength="80" ?disabled=${s} .value=${D(i)}
          @change=${P(l=>p(this,xt,zi).call(this,t,{name:l.trim()||r.name}))} />
        ${a?f`<small>not stored</small>`:_}
        <button type="button" ?disabled=${s}
          @click=${()=>o(this,Wr).openStoredGraph(r.link)}>Open</button>
        <button type="button"
          @click=${()=>p(this,xt,zi).call(this,t,{isDeleted:!s})}>${s?"Restore":"Delete"}</button>
      </li>`},zi=function(t,r){let i={...t,...r};i.isDeleted?o(this,Qe).remove(i.graph.link):o(this,Qe).put({...i.graph,name:i.name}),this.setState({rows:this.state.rows.map(s=>s===t?i:s)}),o(this,Vr).call(this)};function So(n,e,t){let r=Ll(n,e,t),i=(...a)=>r.findIndex(l=>a.includes(l))+1;return{layout:"edges",ends:`${i("from","both")},${i("to","both")}`,weight:String(i("weight")||"none")}}function Ll(n,e,t){let r=t==="both"?["from","to"]:t==="from"||t==="to"?["both"]:[],i=n.map((s,a)=>a===e?t:r.includes(s)?"unused":s===t&&t!=="unused"?n[e]??"unused":s);for(let s of["from","to"]){if(i.includes(s)||i.includes("both"))continue;let a=d=>i.findIndex((m,g)=>g!==e&&m===d),l=[a("unused"),a("weight"),e].find(d=>d>=0)??e;i[l]=s}return i}var Cl=[{value:"from",label:"from"},{value:"to",label:"to"},{value:"both",label:"both ends"},{value:"weight",label:"weight"},{value:"unused",label:"not used"}],Ol=[{value:"edges",label:"an edge"},{value:"matrix",label:"a row of a matrix"},{value:"neighbours",label:"a vertex and its neighbours"}];function Ao(n,e,t){let{preview:r,account:i}=n,s=!i&&r.layout===null&&r.attributes.length===0,a=i?.warnings.map(d=>f`<li>${d}</li>`),l=i?.drawnEdges==null?"":`The first ${i.drawnEdges} edges`;return f`
    <section id="import" aria-label="How it was read" ?hidden=${s}>
      <ul id="import-warnings" aria-live="polite">${a}</ul>
      ${Nl(n,t)}
      <div id="import-panes">
        <section id="import-scroller" tabindex="0" aria-label="The rows">${Dl(n,t)}</section>
        <figure id="import-figure" ?hidden=${!i}>
          <canvas id="import-picture" role="img" aria-label="The graph that the rows give" ${A(e)}></canvas>
          <figcaption id="import-caption">${l}</figcaption>
        </figure>
      </div>
      <p id="import-summary">${i?.summary}</p>
    </section>`}function Nl({preview:n,choices:e},t){let{layout:r,header:i,attributes:s,weight:a}=n,l=[{value:"none",label:"none: all weigh 1"},...s.map(d=>({value:d,label:d}))];return f`
    <div class="row">
      <label id="layout-choice" ?hidden=${r===null}>
        Each row is
        <select id="graph-layout" @change=${P(d=>t({layout:d}))}>
          ${I(Ol)}${ie(r??"edges")}
        </select>
      </label>
      <label id="header-choice" ?hidden=${i===null}>
        <input id="graph-header" type="checkbox" .checked=${D(i===!0)}
          @change=${Nn(d=>t({...e,header:d}))} />
        The first row is a header
      </label>
      <label id="weight-choice" ?hidden=${s.length===0}>
        The weight is
        <select id="graph-weight" @change=${P(d=>t({weight:d}))}>
          ${I(l)}${ie(s.find(d=>d===a)??"none")}
        </select>
      </label>
    </div>`}function Dl({preview:n,choices:e},t){let{layout:r,columns:i,rows:s,more:a}=n,l=i.map(([,y])=>y),d=(y,x)=>f`
      <select aria-label="Role of ${y}" @change=${P(xr=>t({...e,...So(l,x,xr)}))}>
        ${I(Cl)}${ie(l[x])}
      </select>`,m=i.map(([y],x)=>f`<th scope="col"><bdi>${y}</bdi>${r==="edges"?d(y,x):_}</th>`),g=s.map(([y,x,O],xr)=>f`<tr><th scope="row">${y??xr+1}</th>${Fl(x,O,l)}</tr>`),b=a>0?f`<tr><td colspan=${l.length+1}><small>and ${a} more</small></td></tr>`:_;return f`
    <table id="import-rows" ?hidden=${i.length===0}>
      <thead><tr><th scope="col">${s[0]?.[0]==null?"edge":"line"}</th>${m}</tr></thead>
      <tbody>${g}${b}</tbody>
    </table>`}function Fl(n,e,t){return n===""?t.map((r,i)=>f`<td class=${r}><bdi>${e[i]}</bdi></td>`):f`<td colspan=${t.length}><small>${n}: </small><bdi>${e.join(" ")}</bdi></td>`}function ko(n,e){let{clientWidth:t,clientHeight:r}=n,i=n.getContext("2d");!i||t===0||(n.width=t*devicePixelRatio,n.height=r*devicePixelRatio,i.scale(devicePixelRatio,devicePixelRatio),i.direction="ltr",e.paint(i,t,r,getComputedStyle(n).colorScheme==="dark"))}function To({text:n,fileName:e,error:t,reading:r,families:i},s,a,l){let d=({currentTarget:g})=>{let b=g;b.files?.[0]&&l.openFile(b.files[0]),b.value=""},m=r?.account?.warnings.length?"Run as it was read":"Run on this graph";return f`
    <dialog id="graph-dialog" aria-label="Your graph" ${A(a.dialog)}>
      <h2>Your graph</h2>
      <p>
        Type its edges, such as <code>A-B 4</code>. Or paste, drop or open a table, a matrix, a list from a program, or
        a file in DOT, GraphML, GML, JSON, Pajek, DIMACS, Matrix Market or TSPLIB. To draw a graph, use Edit.
      </p>
      <textarea id="graph-text" rows="5" aria-label="Edge list" spellcheck="false"
        placeholder="Oslo Bergen 463&#10;Oslo Trondheim 494&#10;Bergen Trondheim 698"
        .value=${R([n],()=>D(n))} ${A(a.text)} @input=${P(l.type)}></textarea>
      <p id="graph-error" role="alert">${t}</p>
      ${R([r],()=>r&&Ao(r,a.picture,l.choose))}
      <div class="row">
        <button type="button" id="graph-pick" @click=${()=>a.picker.value?.click()}>Open a file…</button>
        <input id="graph-file" type="file" hidden ${A(a.picker)} @change=${d} />
        <span id="graph-source" class="spacer">${e}</span>
        <button type="button" id="graph-run" class="primary" @click=${l.run}>${m}</button>
      </div>
      ${s}
      <h2>Or generate one</h2>
      ${R([i],()=>Il(i,l))}
      ${Se()}
    </dialog>`}function Il(n,{generate:e}){return f`
    <form id="generator" class="row" autocomplete="off" @submit=${r=>{r.preventDefault();let i=new FormData(r.currentTarget);e(String(i.get("family")??""),Number(i.get("size")),Number(i.get("seed")))}}>
      <select id="family" name="family" aria-label="Family">
        ${I(n.map(([r,i])=>({value:r,label:`${r}: ${i}`})))}
      </select>
      <label>
        vertices <input id="family-size" name="size" type="number" min="0" max="2000" value="12" required />
      </label>
      <label>
        seed <input id="family-seed" name="seed" type="number" min="0" max="4294967295" value="1" required />
      </label>
      <button type="submit">Generate</button>
    </form>`}var Hl=250,Ul=2e5,qr="dialog",Ie,$t,Zt,Ae,de,Qt,Kn,$,Wi,Kr,Vi,Ro,qi,Ki,Jt,Eo,Po,qn=class extends W{constructor(t,r,i){super({text:"",families:[]},t.update);h(this,$);h(this,Ie);h(this,$t);h(this,Zt);h(this,Ae,{dialog:E(),text:E(),picker:E(),picture:E()});h(this,de,{choices:{}});h(this,Qt);h(this,Kn,{type:t=>p(this,$,Ro).call(this,t),openFile:t=>p(this,$,Ki).call(this,t,t.name),choose:t=>p(this,$,Jt).call(this,{...o(this,de),choices:t},"preview"),run:()=>p(this,$,Jt).call(this,o(this,de),"run"),generate:(t,r,i)=>p(this,$,Po).call(this,t,r,i)});u(this,Ie,r),u(this,$t,i),u(this,Zt,new Vn(t,r,i.onListChange));let{host:s}=t;s.addEventListener("dragover",a=>i.acceptsFiles()&&a.preventDefault()),s.addEventListener("drop",a=>p(this,$,qi).call(this,a,a.dataTransfer)),s.addEventListener("paste",a=>p(this,$,qi).call(this,a,a.clipboardData))}offerFamilies({families:t}){t!==this.state.families&&this.setState({families:t})}open(){p(this,$,Kr).call(this),p(this,$,Jt).call(this,o(this,de),"preview")}close(){o(this,Ae).dialog.value?.close()}hasRead(t){return o(this,de).link===t}template(){return To(this.state,o(this,Zt).template(),o(this,Ae),o(this,Kn))}};Ie=new WeakMap,$t=new WeakMap,Zt=new WeakMap,Ae=new WeakMap,de=new WeakMap,Qt=new WeakMap,Kn=new WeakMap,$=new WeakSet,Wi=function(){return o(this,Ae).dialog.value?.open===!0},Kr=function(){o(this,$,Wi)||(this.state.text===""&&p(this,$,Vi).call(this,o(this,Ie).draft(qr)??""),o(this,Zt).reload(),o(this,Ae).dialog.value?.showModal())},Vi=function(t){this.setState({text:t.replace(/\r\n?/g,`
`)})},Ro=function(t){this.setState({text:t}),u(this,de,{name:t?o(this,de).name:void 0,choices:{}}),o(this,Ie).keepDraft(qr,t),clearTimeout(o(this,Qt)),u(this,Qt,setTimeout(()=>o(this,$,Wi)&&p(this,$,Jt).call(this,o(this,de),"preview"),Hl))},qi=function(t,r){let i=r?.files[0],s=r?.getData("text/plain"),a=t.composedPath().some(l=>l instanceof Element&&l.matches("input, textarea"));!o(this,$t).acceptsFiles()||!(i||s&&!a)||(t.preventDefault(),p(this,$,Ki).call(this,i??new File([s??""],""),i?.name))},Ki=async function(t,r){let i=o(this,Ie).draft(qr)===void 0,s=i&&t.size<=Ul?await t.text().catch(()=>""):"",a=s!==""&&!s.includes("\0")&&!s.includes("\uFFFD");i&&p(this,$,Vi).call(this,a?s:""),a&&r===void 0&&o(this,Ie).keepDraft(qr,s),await p(this,$,Jt).call(this,{file:a?void 0:t,name:r,choices:{}},"run")},Jt=async function(t,r){clearTimeout(o(this,Qt)),u(this,de,t);let{file:i,name:s,choices:a,isSeen:l}=t;if(this.setState({fileName:s}),!i&&r==="preview"&&this.state.text.trim()==="")return this.setState({error:void 0,reading:void 0});try{let[d]=await Promise.all([Gi(i??new Blob([this.state.text])),$e()]);if(t!==o(this,de))return;let m=re.read(d,a),g=m.summary();if(r==="run"&&(g.warnings.length===0||l))return await p(this,$,Eo).call(this,m,t);this.setState({error:void 0,reading:{preview:m.preview(),choices:a,account:g}}),p(this,$,Kr).call(this),o(this,Ae).picture.value&&ko(o(this,Ae).picture.value,m),t.isSeen=!0,m.free()}catch(d){let{preview:m}=d,g=X(d);this.setState({error:s?`${s}: ${g}`:g,reading:m?{preview:m,choices:a}:void 0}),p(this,$,Kr).call(this);let b=o(this,Ae).text.value;b&&!i&&r==="run"&&Bl(b,Number(/^line (\d+):/.exec(g)?.[1]))}finally{!i&&t.link&&o(this,Ie).keepDraft(qr)}},Eo=function(t,r){let i=r.link;return r.link=t.link(),this.close(),o(this,$t).importGraph(t,r.name??De,i)},Po=async function(t,r,i){try{await $e();let s=re.generate(t,r,i);this.close(),await o(this,$t).importGraph(s,`${t} ${r}, seed ${i}`)}catch(s){this.setState({error:X(s),reading:void 0}),p(this,$,Kr).call(this)}};function Bl(n,e){let t=n.value.split(`
`),r=t.slice(0,e-1).reduce((i,s)=>i+s.length+1,0);n.setSelectionRange(r,r+(t[e-1]?.length??0)),n.focus()}function Mo(n,e){return f`
    <dialog id="help-dialog" aria-label="Help" tabindex="0" ${A(e)}>
      <h2>What is a PRAM?</h2>
      <p>
        A parallel random-access machine has as many processors as it likes and one memory that they all share. They
        work in lockstep. In a <b>step</b>, each makes a few reads, one in each <b>cycle</b>, and then a few writes.
        <b>Time</b> counts cycles, and <b>work</b> counts the accesses of all processors together. The models differ in
        what happens when processors meet at one cell (E is for exclusive, C for concurrent, Q for queued):
      </p>
      <dl id="rules">${n?.models.map(({title:t,rule:r})=>f`<dt>${t}</dt><dd>${r}</dd>`)}</dl>
      <h2>Keys</h2>
      <dl>
        <dt>Right, Page Down</dt>
        <dd>Next: by one idea, machine step or cycle</dd>
        <dt>Left, Page Up</dt>
        <dd>Back</dd>
        <dt>Down, Up</dt>
        <dd>Into more detail, and out to the end of the span</dd>
        <dt>Space</dt>
        <dd>Play or pause</dd>
        <dt>Home, End</dt>
        <dd>To the start or the end</dd>
        <dt>, and .</dt>
        <dd>Move a cursor over the picture (&lt; and &gt;: over the memory). Enter clicks.</dd>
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
      ${Se()}
    </dialog>`}var Gl="Click a processor to follow it, or a cell to find the steps that write it.",jl=n=>n.startsWith("write")?"write":"read";function Lo(n,e,t){let{frame:r,panels:i,isEditing:s}=n,{go:a}=t,l=wt(r?.lanes??[],r?.lane,m=>a({lane:m})),d=wt(r?.cycles??[],r?.cycle,m=>a({cycle:m}),jl);return f`
    <section id="memory-panel" class="card" ?hidden=${s||!i.has("memory")}>
      <div class="row">
        <h2>Processors and shared memory</h2>
        <span id="memory-caption" class="caption">${r?.memoryCaption}</span>
        <div id="lanes" class="chips">${l}</div>
        <div id="cycles" class="chips">${d}</div>
        <button type="button" id="how" class="link" ?hidden=${!r?.canReplay&&!r?.isReplaying}
          @click=${()=>a("how")}>${r?.isReplaying?"Back to the story":"How? Replay on the machine"}</button>
      </div>
      <div class="surface">
        <canvas id="memory" role="img" aria-label="Processors, wired to the cells they access"
          ${A(e.refs.memory)}></canvas>
      </div>
      ${zl(n,e,t)}
    </section>`}function zl({frame:n,pointing:e},t,{go:r}){let i=n&&(n.inspection??e?.meaning??n.meanings??Gl),s=n?.inspection!=null;return f`
    <div id="inspector" class=${s?"row active":"row"}>
      <span id="inspection" class="caption">${i}</span>
      <button type="button" id="lastWrite" class="link" ?hidden=${!n?.hasCell}
        @click=${()=>r("lastWrite")}>Go to the step that wrote this</button>
      <button type="button" id="nextWrite" class="link" ?hidden=${!n?.hasCell}
        @click=${()=>r("nextWrite")}>Go to its next write</button>
      <button type="button" id="deselect" class="link" ?hidden=${!s}
        @click=${()=>r("deselect")}>Let go</button>
      <span class="spacer"></span>
      <span id="legend">${C("up","read")}read ${C("down","write")}write</span>
      ${Dn("memory","long arrays",t)}
    </div>`}var er="",Wl="kept:";function Yi(n,e){return n.algorithms.find(t=>t.name===e)}function Co(n,e,t){let r=Ui(n),i=t?.algorithm??n.getAttribute("algorithm")??"boruvka";return{catalogue:e,algorithm:r?e.playground:Yi(e,i),isProgram:r,isAlgorithmFixed:n.hasAttribute("data-playground")||r&&!n.hasAttribute("program"),seed:n.getAttribute("seed")??"0",about:t}}function Oo(n,e,t){let{examples:r=[],exampleTitles:i=[]}=e?.algorithm??{},s=r.map((y,x)=>({value:y,label:i[x]??y})),a=t.map(({name:y,link:x})=>({value:Wl+se(x),label:y,link:x})),l=n.getAttribute("graph"),d=a.find(({link:y})=>y===l),m=Ze(n)||n.hasAttribute("exercise")?d?.value??er:void 0;if(m===er){let y=a.length>0?"The graph given here":De;s.push({value:er,label:Ze(n)?y:"A fresh graph"})}let g=n.getAttribute("example"),b=m!==void 0&&g===null?m:g||e&&zr(n,e.catalogue);return{builtIn:s,stored:a,value:b}}var Vl=[["Algorithms",n=>!n.buildingBlock&&!n.corollary],["On top of connectivity",n=>n.corollary],["Building blocks",n=>n.buildingBlock]],ql=["model","set","tree","range","step","at","positions","exercise","program"];function No(n,e,t,r){let i=n.about?.takesGraph===!1;return f`
    <header ?hidden=${!n.panels.has("menu")}>
      <h1>pram-mst</h1>
      <select id="algorithm" aria-label="Algorithm" ?hidden=${e?.isAlgorithmFixed}
        @change=${P(s=>e&&Jl(s,e,r))}>
        ${R([e],()=>e&&Kl(e))}
      </select>
      <select id="example" aria-label="Graph" ?hidden=${i}
        @change=${P(s=>t&&Zl(s,t,r))}>
        ${R([t],()=>t&&Yl(t))}
      </select>
      <select id="model" aria-label="Machine model" @change=${P(s=>Ql(s,r))}>
        ${R([e],()=>e&&Xl(e))}
      </select>
      <button type="button" id="graph-button" ?hidden=${i}
        @click=${()=>r.openDialog("graph")}>Your graph…</button>
      <button type="button" id="edit-button" aria-pressed=${n.isEditing} ?hidden=${i}
        @click=${r.toggleEditor}>Edit</button>
      <span class="spacer"></span>
      <slot name="links"></slot>
      <button type="button" id="share-button" @click=${()=>r.openDialog("share")}>Share…</button>
      <button type="button" id="settings-button" @click=${()=>r.openDialog("settings")}>Settings</button>
      <button type="button" id="help-button" @click=${()=>r.openDialog("help")}>What is a PRAM?</button>
      <button type="button" id="theme" aria-label="Switch between light and dark" title="Light or dark"
        @click=${()=>r.host.setAttribute("theme",n.isDark?"light":"dark")}>${C("moon")}</button>
    </header>`}function Kl({catalogue:n,algorithm:e,isProgram:t}){let r=Vl.map(([s,a])=>{let l=n.algorithms.filter(a).map(({name:d,title:m})=>({value:d,label:m}));return f`<optgroup label=${s}>${I(l)}</optgroup>`}),i=t?I([{value:n.playground.name,label:"Your program"}]):_;return[r,i,ie(e?.name)]}function Yl({builtIn:n,stored:e,value:t}){let r=e.length>0?f`<optgroup label="Your graphs">${I(e)}</optgroup>`:_;return[I(n),r,ie(t??er)]}function Xl({catalogue:n,about:e}){let t=n.models.map(({name:r,title:i,rule:s})=>({value:r,label:i,title:s}));return[I(t),ie(e?.model)]}function Jl(n,{catalogue:e},{host:t,closeEditor:r}){r();let i=Yi(e,n)?.examples??[],s=t.getAttribute("example");s!==null&&!i.includes(s)&&t.setAttribute("example",i[0]??"");for(let a of ql)t.removeAttribute(a);t.setAttribute("algorithm",n)}function Zl(n,{stored:e},{host:t,closeEditor:r,openStoredGraph:i}){r();for(let a of["set","tree"])t.removeAttribute(a);let s=e.find(a=>a.value===n)?.link;s?i(s):n===er?t.removeAttribute("example"):t.setAttribute("example",n)}function Ql(n,{host:e,closeEditor:t}){t(),e.setAttribute("model",n)}var Xi=B(class extends F{constructor(){super(...arguments),this.key=_}render(n,e){return this.key=n,e}update(n,[e,t]){return e!==this.key&&(Ln(n),this.key=e),t}});var ec=24,St,tr,rr,At,be,Do,Fo,Io,Ji,Yn=class{constructor(e,t){h(this,be);h(this,St);h(this,tr);h(this,rr,{what:[],because:[]});h(this,At);u(this,St,e),u(this,tr,t)}setSentences({what:e,because:t}){JSON.stringify({what:e,because:t})!==JSON.stringify(o(this,rr))&&(u(this,rr,{what:e,because:t}),u(this,At,void 0))}template(e,t){let r=e.frame?.quiz,i=o(this,At);return f`
      <section id="story" data-quiz=${r?String(r.isRight):""} ?hidden=${!e.panels.has("narration")}>
        ${tc(e,o(this,St))}
        <div class="row">
          ${p(this,be,Do).call(this,e)}
          <p id="editor-hint" aria-live="polite" ?hidden=${!e.isEditing}>${t}</p>
          ${rc(e,o(this,St))}
        </div>
        <p id="definition" class="card" role="status" ?hidden=${!i}
          @click=${()=>p(this,be,Ji).call(this,void 0)}>${i&&f`<b>${i.text}: </b>${i.definition}`}</p>
      </section>`}};St=new WeakMap,tr=new WeakMap,rr=new WeakMap,At=new WeakMap,be=new WeakSet,Do=function({pointing:e,isEditing:t,isPlaying:r,isAutoplay:i}){let s=o(this,rr),a=b=>b.map(y=>p(this,be,Fo).call(this,y,e?.mentions??[])),l=Xi(s,f`${a(s.what)}`),d=Xi(s,s.because.length>0?f` <b>Why:</b> ${a(s.because)}`:_);return f`
      <p id="narration" aria-live=${r&&i?"off":"polite"} ?hidden=${t} @pointerover=${({target:b})=>{let y=b.closest("[data-mention]")?.dataset.mention;o(this,tr).call(this,y===void 0?void 0:Number(y))}}
        @pointerleave=${()=>o(this,tr).call(this,void 0)}
      ><span id="what">${l}</span><span id="because">${d}</span></p>`},Fo=function(e,t){let{text:r,definition:i,mention:s,tone:a}=e;if(i!==null)return p(this,be,Io).call(this,e);if(a===null)return r;let l=r.length<=ec,d=s!==null&&t.includes(s),m=`mention tone-${a}${l?" short":""}${d?" lit":""}`;return f`<span class=${m} data-mention=${s??_} .textContent=${r}></span>`},Io=function(e){let t=e===o(this,At),r=s=>{s.preventDefault(),s.stopPropagation(),p(this,be,Ji).call(this,t?void 0:e)},i=s=>{(s.key==="Enter"||s.key===" ")&&r(s)};return f`<span class="term" role="button" tabindex="0" title=${e.definition} aria-expanded=${t}
      @click=${r} @keydown=${i}>${e.text}</span>`},Ji=function(e){u(this,At,e),o(this,St).update()};function tc(n,e){let{frame:t,isEditing:r}=n;return f`
    <div class="row">
      <span id="path" class="caption" ?hidden=${r}>${t?.path.join("  \u203A  ")}</span>
      <span id="skipped" class="caption" ?hidden=${r}>${t?.skipped}</span>
      <button type="button" id="unfold" class="link" ?hidden=${r||!t?.canUnfold}
        @click=${()=>e.go("unfold")}>Show every scene</button>
      <span class="spacer"></span>
      <span id="extras" ?hidden=${r||!Fr(n)}>
        <button type="button" id="predict" class="link" aria-pressed=${n.isPredicting}
          title="Ask me before each step"
          @click=${()=>e.host.toggleAttribute("predict")}>Predict</button>
        <button type="button" id="words-button" class="link" title="The picture and the accesses as text (T)"
          @click=${()=>e.openDialog("text")}>As text</button>
        <button type="button" id="present" class="link" aria-pressed=${n.isPresenting} title="Full screen (F)"
          @click=${e.togglePresenting}>Present</button>
      </span>
    </div>`}function rc({frame:n,isGraphFixed:e},{go:t,nextSeed:r,focus:i}){let s=d=>()=>{d(),i()},a=n?.quiz?.buttons.map((d,m)=>{let g=s(()=>t({answer:m}));return f`<button type="button" class="primary" @click=${g}>${d}</button>`}),l=n?.score&&n.atEnd;return f`
    <div id="answers" ?hidden=${!a?.length}>${a}</div>
    <button type="button" id="replay" ?hidden=${!l}
      @click=${s(()=>t("replay"))}>Replay the run</button>
    <button type="button" id="again" class="primary" ?hidden=${!l||e}
      @click=${s(r)}>Another graph</button>`}var kt,et,ke,Ho,nr,Xn=class{constructor(e){h(this,ke);h(this,kt);h(this,et);u(this,kt,e)}get text(){return o(this,et)?.text}get isFatal(){return o(this,et)?.isFatal===!0}tell(e){p(this,ke,nr).call(this,{kind:"remark",text:e})}report(e,t,r=!1){let i=[e,...t.map(s=>`Warning: ${s}`)];p(this,ke,nr).call(this,{kind:t.length>0?"warning":"remark",text:i.join(`
`).trim(),hasRows:r})}error(e,t=!1){p(this,ke,nr).call(this,{kind:"error",text:e,isFatal:t})}progress(e,t){p(this,ke,nr).call(this,{kind:"progress",text:e,fraction:t})}clear(){o(this,et)&&p(this,ke,nr).call(this,void 0)}template(){let{kind:e,text:t,hasRows:r,isFatal:i,fraction:s}=o(this,et)??{},a=e==="progress",{showRows:l,retry:d}=o(this,kt);return f`
      <div id="notice" class=${e} role="alert" ?hidden=${!e}>
        <span id="notice-text">${t}</span>
        <progress id="progress" aria-label="Recording" ?hidden=${!a} .value=${s??0}></progress>
        <button type="button" id="show-rows" class="link" ?hidden=${!r} @click=${l}>Show the rows</button>
        <button type="button" id="retry" ?hidden=${!i} @click=${d}>Try again</button>
        <button type="button" id="cancel" ?hidden=${!a} @click=${()=>p(this,ke,Ho).call(this)}>Cancel</button>
        <button type="button" id="dismiss" class="close" aria-label="Dismiss" ?hidden=${a||i}
          @click=${()=>this.clear()}>${C("close")}</button>
      </div>`}};kt=new WeakMap,et=new WeakMap,ke=new WeakSet,Ho=function(){o(this,kt).cancel(),this.tell("Cancelled.")},nr=function(e){u(this,et,e),o(this,kt).update()};function Uo(n,e,t){let r;n.addEventListener("pointerdown",i=>{let{pointerType:s,isPrimary:a}=i;r=s==="touch"&&a&&e()?i:void 0}),n.addEventListener("pointerup",i=>{let{pointerId:s,clientX:a,clientY:l,target:d}=i;if(r?.pointerId!==s||!(d instanceof Element)||d.closest("dialog, input"))return;let m=a-r.clientX,g=l-r.clientY,b=Math.hypot(m,g)<12&&!d.closest("button, select, .term, #definition, #remote");Math.abs(m)>Math.max(50,Math.abs(g))?t(m<0?"next":"previous"):b&&t(a<.3*innerWidth?"previous":"next")})}var nc=[{panel:"narration",id:"story-switch",label:"Words"},{panel:"stage",id:"stage-panel-switch",label:"Picture"},{panel:"pseudocode",id:"code-panel-switch",label:"Code"},{panel:"memory",id:"memory-panel-switch",label:"Memory"}],Zi=[.7,.85,1,1.15,1.3,1.5,1.75],ic=3e3,_e,Tt,Yr,ir,tt,rt,sr,Te,Qi,Bo,es,Jn=class{constructor(e,t,r){h(this,Te);h(this,_e);h(this,Tt);h(this,Yr,new Map);h(this,ir,Zi.indexOf(1));h(this,tt);h(this,rt);h(this,sr);u(this,_e,t),u(this,Tt,r);let{host:i}=t;i.addEventListener("fullscreenchange",()=>p(this,Te,Qi).call(this,i.matches(":fullscreen")));for(let s of["pointermove","pointerdown"])e.addEventListener(s,()=>p(this,Te,es).call(this));Uo(e,()=>this.stepsByTouch,t.go)}get isOn(){return o(this,_e).host.hasAttribute("presenting")}get stepsByTouch(){return this.isOn&&o(this,rt)?.quiz?.isRight!==null&&!o(this,rt)?.drafting}get textScale(){return Zi[o(this,ir)]??1}toggle(){let{host:e}=o(this,_e);p(this,Te,Qi).call(this,!this.isOn),this.isOn?e.requestFullscreen?.().catch(()=>{}):e.matches(":fullscreen")&&document.exitFullscreen()}resizeText(e){u(this,ir,Math.min(Math.max(o(this,ir)+e,0),Zi.length-1)),o(this,Tt).call(this)}setPosition({frame:e,about:t,viewer:r}){if(u(this,rt,e),!this.isOn)return;let i=e.detail==="story",[s=0,a=0]=i?r.place():[e.step,t.steps];u(this,sr,{text:`${i?"":"Step "}${s} of ${a}`,fraction:s/(a||1)})}choosePanels(e){let t=new Set(e);if(!this.isOn||!o(this,rt))return t;for(let[r,i]of[["memory",!o(this,rt).isStrip],...o(this,Yr)])i?t.add(r):t.delete(r);return t}template({panels:e}){let{go:t}=o(this,_e),r=nc.map(({panel:i,id:s,label:a})=>f`
        <button type="button" id=${s} aria-pressed=${e.has(i)}
          @click=${()=>p(this,Te,Bo).call(this,i,!e.has(i))}>${a}</button>`);return f`
      <div id="remote" class=${o(this,tt)===void 0?"":"revealed"}
        ${Ce("--done",o(this,sr)?.fraction??0)}>
        <div id="remote-buttons" role="toolbar" aria-label="Presenting">
          <button type="button" id="remote-previous" @click=${()=>t("previous")}>Back</button>
          <button type="button" id="remote-next" class="primary" @click=${()=>t("next")}>Next</button>
          <button type="button" id="remote-into" @click=${()=>t("into")}>Into</button>
          <button type="button" id="remote-out" @click=${()=>t("out")}>Out</button>
          <button type="button" id="smaller" aria-label="Smaller text" title="Smaller text (−)"
            @click=${()=>this.resizeText(-1)}>A−</button>
          <button type="button" id="larger" aria-label="Larger text" title="Larger text (+)"
            @click=${()=>this.resizeText(1)}>A+</button>
          ${r}
          <button type="button" id="remote-exit" @click=${()=>this.toggle()}>Exit</button>
        </div>
        <span id="indicator">${o(this,sr)?.text}</span>
      </div>`}};_e=new WeakMap,Tt=new WeakMap,Yr=new WeakMap,ir=new WeakMap,tt=new WeakMap,rt=new WeakMap,sr=new WeakMap,Te=new WeakSet,Qi=function(e){o(this,_e).host.toggleAttribute("presenting",e),o(this,_e).focus(),o(this,Tt).call(this),p(this,Te,es).call(this)},Bo=function(e,t){o(this,Yr).set(e,t),o(this,Tt).call(this)},es=function(){if(!this.isOn)return;let e=o(this,tt)!==void 0;clearTimeout(o(this,tt)),u(this,tt,setTimeout(()=>{u(this,tt,void 0),o(this,_e).update()},ic)),e||o(this,_e).update()};var Xr=class extends F{constructor(e){if(super(e),this.it=_,e.type!==ne.CHILD)throw Error(this.constructor.directiveName+"() can only be used in child bindings")}render(e){if(e===_||e==null)return this._t=void 0,this.it=e;if(e===U)return e;if(typeof e!="string")throw Error(this.constructor.directiveName+"() called with a non-string value");if(e===this.it)return this._t;this.it=e;let t=[e];return t.raw=t,this._t={_$litType$:this.constructor.resultType,strings:t,values:[]}}};Xr.directiveName="unsafeHTML",Xr.resultType=1;var Go=B(Xr);var Jr,or,nt,ts,rs,Zn=class extends W{constructor({host:t,update:r},i){super({},r);h(this,nt);h(this,Jr);h(this,or);u(this,Jr,t),u(this,or,i)}watch(t){addEventListener("beforeprint",()=>p(this,nt,ts).call(this),{signal:t}),addEventListener("afterprint",()=>p(this,nt,rs).call(this),{signal:t}),matchMedia("print").addEventListener("change",({matches:r})=>r?p(this,nt,ts).call(this):p(this,nt,rs).call(this),{signal:t})}template(){let{svg:t,message:r}=this.state;return f`<div id="printout" class="palette">${t?Go(t):r}</div>`}};Jr=new WeakMap,or=new WeakMap,nt=new WeakSet,ts=function(){if(this.state.svg||this.state.message||o(this,Jr).getClientRects().length===0)return;let{viewerAtOnce:t,panels:r,noticeText:i}=o(this,or);try{let s=t();s?this.setState({svg:sc(s,r())}):this.setState({message:i()||"The PRAM player had not loaded yet. Print again."})}catch(s){this.setState({message:X(s)})}},rs=function(){this.setState({svg:void 0,message:void 0}),o(this,or).onEnd()};function sc(n,e){let t=e.has("memory"),i=`narration ${e.has("stage")||!t?"stage":""} ${t?"memory":""}`,s=new qe(n,{panels:i,dark:!1,explanations:null,speed:1},!0);try{return s.svg()}finally{le(s)}}var Zr,Qr,Qn=class extends W{constructor(t){super({isWhyOpen:!1},t.update);h(this,Zr);h(this,Qr,E());u(this,Zr,t)}revealLine(t){let r=o(this,Qr).value,i=r?.children[t??0];r&&i&&(r.scrollTop=i.offsetTop-(r.clientHeight-i.offsetHeight)/2)}template({about:t,frame:r,panels:i,isEditing:s}){let{isWhyOpen:a}=this.state,l=()=>{this.setState({isWhyOpen:!a}),this.revealLine(r?.line)};return f`
      <section id="code-panel" class="card" ?hidden=${s||!i.has("pseudocode")}>
        <div class="row">
          <h2 id="code-title">${t?.title??"Pseudocode"}</h2>
          <span class="spacer"></span>
          <button type="button" id="why-button" class="link" aria-expanded=${a}
            @click=${l}>Why this step?</button>
        </div>
        <div id="code" ${A(o(this,Qr))}>${R([r],()=>r&&oc(r,o(this,Zr)))}</div>
        <p id="why" tabindex="0" ?hidden=${!a}>${r?.why}</p>
        <div id="gauge">${r?.gauge?ac(r.gauge):_}</div>
        <span id="params-note" class="caption" ?hidden=${!i.has("menu")}>${t&&lc(t)}</span>
        ${R([r],()=>cc(r))}
      </section>`}};Zr=new WeakMap,Qr=new WeakMap;function oc({code:n,line:e},{go:t}){return n.map((r,i)=>{let s=(r.length-r.trimStart().length)/2;return f`
      <button type="button" aria-pressed=${i===e} ${Ce("--depth",s)}
        @click=${()=>t({line:i})}>${r.trim()}</button>`})}function ac({title:n,bars:e}){let t=Math.max(1,...e.map(([,i])=>i)),r=e.map(([i,s])=>f`<span>${i}</span><span class="bar"><i ${Ce("--share",s/t)}></i>${s}</span>`);return f`<b>${n}</b>${r}`}function lc({params:n,settings:e}){return e.length===0?"":(n?`${n} parameters: `:"")+e.join(", ")}function cc(n){let e=t=>n&&Wt(n.cost[t]);return f`
    <div id="counters" class="row">
      <span title="Read and write cycles so far">time <b id="time">${e("time")}</b> cycles</span>
      <span title="Accesses so far, by all processors together">work <b id="work">${e("work")}</b></span>
      <span title="The most in one step so far">processors <b id="processors">${e("processors")}</b></span>
      <span title="Accesses that the model forbids">conflicts <b id="conflicts">${n?.conflicts}</b></span>
    </div>`}var dc=["classroom","paper","tuned"],jo=n=>I(n.map(e=>({value:e,label:e})));function zo(n,e,{host:t,closeEditor:r}){let{algorithm:i,about:s,isProgram:a,seed:l=""}=n??{},d=a&&s?.takesGraph?[]:i?.settings??[],m=b=>{r(),t.removeAttribute("set"),t.setAttribute("params",b)},g=b=>{r(),t.setAttribute("seed",b)};return f`
    <dialog id="settings-dialog" aria-label="Settings" ${A(e)}>
      <h2>Settings</h2>
      <label ?hidden=${a}>
        Parameters
        <select id="params" @change=${P(m)}>
          ${jo(dc)}${ie(s?.params??"classroom")}
        </select>
        <small>
          The papers' constants can hide an algorithm on a small graph. The forest is the same with either set.
        </small>
      </label>
      <div id="settings">${d.map(b=>pc(b,s?.settings??[],t))}</div>
      <label>
        Seed
        <input id="seed" type="number" min="0" .value=${D(l)} @change=${P(g)} />
        <small>The same seed makes the same random choices.</small>
      </label>
      ${Se()}
    </dialog>`}function pc(n,e,t){let{name:r,about:i}=n,s=`${r}=`,a=e.find(m=>m.startsWith(s))?.slice(s.length)??"",l=({currentTarget:m})=>{let g=m;if(!g.reportValidity())return;let y=(t.getAttribute("set")?.split(/\s+/)??[]).filter(x=>!x.startsWith(s));t.setAttribute("set",[...y,s+g.value].join(" "))},d="choices"in n?f`<select name=${r} @change=${l}>${jo(n.choices)}${ie(a)}</select>`:f`<input name=${r} type="number" required min=${n.min} max=${n.max} .value=${D(a)} @change=${l} />`;return f`<label>${r}${d}<small>${i}</small></label>`}var hc=8e3,uc="http://127.0.0.1:8926/",mc="The PRAM player has not started. It needs JavaScript and a web server: a page that is opened from disk cannot load it.";function ns(n){return Gt().protocol==="data:"?uc:n.hasAttribute("data-page")?location.href.replace(/#.*/,""):new URL("index.html",Gt()).href}function Vo(n,e){let t=Gt();if(t.protocol==="data:")return;let r=`${n}#${new URLSearchParams(e)}`,i=Object.entries(e).map(([l,d])=>` ${l}="${Wo(d)}"`),s=[`<script type="module" src="${Wo(t.href)}"><\/script>`,`<pram-mst${i.join("")}>`,`  ${mc}`,"</pram-mst>"].join(`
`),a=[r.length>hc&&`The link has ${Wt(r.length)} characters, and some programs will cut it short.`,["127.0.0.1","localhost"].includes(t.hostname)&&"This address works only on your computer. For others, put pkg/ on a web host, or save the web page."];return{link:r,snippet:s,note:a.filter(Boolean).join(" ")}}function Wo(n){return n.replaceAll("&","&amp;").replaceAll('"',"&quot;").replaceAll("<","&lt;")}async function qo(n,e){let[t="",r="",i=""]=n.split(/<\/?style>/),s=Hr("iframe",{title:"Pages to print",ariaHidden:"true",tabIndex:-1});await new Promise(l=>{s.onload=l,e.replaceChildren(s)});let a=s.contentWindow;if(!a)throw new Error("this browser will not print from here; save the slides page, and print that");a.document.documentElement.innerHTML=t+i,a.document.adoptedStyleSheets=[Fn(r,a)],a.print()}var fc=500*2**20,ar,lr,He,Rt,ti=class{constructor(e){h(this,He);h(this,ar);h(this,lr);u(this,ar,e)}async make(e,t){let{viewer:r,picture:i}=t;switch(e){case"svg":return[ei(t,s=>s.svg())];case"tex":return[ei(t,s=>s.tikz())];case"pdf":return[ei(t,s=>s.page())];case"png":return[await gc(t)];case"slides.html":case"slides.pdf":return p(this,He,Rt).call(this,ge.slides(r,i));case"slides.tex":return p(this,He,Rt).call(this,ge.beamer(r,i));case"gif":return p(this,He,Rt).call(this,ge.gif(r,i,Yo()));case"handout.html":return p(this,He,Rt).call(this,ge.handout(r,i));case"worksheets.html":case"worksheets-key.html":{let{count:s,seed:a,site:l}=t.worksheets;return p(this,He,Rt).call(this,ge.worksheets(r,s,a,l,e==="worksheets-key.html"))}case"html":return[await bc(t)];case"jsonl":return p(this,He,Rt).call(this,ge.trace(r))}}cancel(){o(this,lr)?.abort()}};ar=new WeakMap,lr=new WeakMap,He=new WeakSet,Rt=async function(e){this.cancel(),u(this,lr,new AbortController);let t=[],r=0,s=await Bt(()=>{let a=e.take();if(r+=a?.length??0,r>fc)throw new Error("this file would be larger than 500 MB; the command line has no such limit");return a&&t.push(new Blob([a])),!a},o(this,lr).signal,()=>o(this,ar).progress("Writing the file\u2026",e.progress())).finally(()=>le(e));return s&&o(this,ar).clear(),s?t:void 0};function ei({viewer:n,picture:e},t){let r=new qe(n,e,!1);try{return t(r)}finally{le(r)}}async function gc(n){let e=Yo();ei(n,r=>r.paint(e));let t=await new Promise(r=>e.canvas.toBlob(r));if(!t)throw new Error("this browser cannot make a PNG");return t}async function bc({viewer:n,picture:e,state:t}){let{title:r}=n.about(),i=Object.entries({...t,theme:e.dark?"dark":"light"});return Is(await Ko(Gt()),await Ko($n()),r,i)}async function Ko(n){let e=await fetch(n);if(!e.ok)throw new Error(`cannot fetch ${n}: status ${e.status}`);return new Uint8Array(await e.arrayBuffer())}function Yo(){let n=Hr("canvas").getContext("2d",{willReadFrequently:!0});if(!n)throw new Error("this browser has no canvas to paint on");return n}function Xo(n,e,t){let{link:r="",snippet:i="",note:s}=n.addresses??{};return f`
    <div id="print-frame" ${A(e.printFrame)}></div>
    <dialog id="share-dialog" aria-label="Share" ${A(e.dialog)}>
      <h2>Share</h2>
      <div id="addresses" ?hidden=${!n.addresses}>
        <p>Both restore this graph, run, step and view.</p>
        <div class="row">
          <input id="link" aria-label="Link" readonly .value=${r} ${A(e.link)} />
          <button type="button" id="copy-link" @click=${()=>t.copy("link")}>Copy link</button>
        </div>
        <div class="row">
          <textarea id="snippet" rows="3" aria-label="Snippet to embed" readonly .value=${i}
            ${A(e.snippet)}></textarea>
          <button type="button" id="copy-snippet" @click=${()=>t.copy("snippet")}>Copy snippet</button>
        </div>
        <p id="share-note" role="status">${s}</p>
      </div>
      <h2>Save</h2>
      ${_c(n,t)}
      ${Se()}
    </dialog>`}function _c(n,{change:e,save:t}){let r=(a,l)=>f`<input id=${a} type="checkbox" .checked=${D(n[l])}
      @change=${Nn(d=>e({[l]:d}))} />`,i=(a,l,d,m)=>f`<input id=${a} type="number" min=${d} max=${m} required .value=${D(n[l])}
      @input=${P(g=>e({[l]:g}))} />`,s=(a,l)=>f`<button type="button" value=${a} @click=${({currentTarget:m})=>{[...m.closest("fieldset")?.querySelectorAll("input")??[]].every(b=>b.reportValidity())&&t(a)}}>${l}</button>`;return f`
    <div id="exports">
      <label>${r("with-stage","stage")} The picture</label>
      <label>${r("with-memory","memory")} Processors and memory</label>
      <label>${r("in-dark","dark")} Dark</label>
      <fieldset>
        <legend>What is on show</legend>
        <label>${r("with-narration","narration")} With its sentences</label>
        ${s("svg","SVG")}
        ${s("tex","TikZ")}
        ${s("png","PNG")}
        ${s("pdf","PDF")}
      </fieldset>
      <fieldset>
        <legend>Scene by scene</legend>
        <label>From ${i("first-press","firstScene",0,n.sceneCount)}</label>
        <label>to ${i("last-press","lastScene",0,n.sceneCount)}</label>
        ${s("slides.pdf","PDF slides")}
        ${s("slides.tex","Beamer")}
        ${s("slides.html","Web slides")}
        ${s("gif","GIF")}
        ${s("handout.html","Handout")}
        <small>
          <span id="present-press">${`You are at ${n.scene}.`}</span>
          For a PDF, choose “Save as PDF” in the print dialog that opens.
        </small>
      </fieldset>
      <fieldset id="worksheets" ?hidden=${!n.hasWorksheets}>
        <legend>Questions on paper</legend>
        <label>Sheets ${i("sheets","sheetCount",1,200)}</label>
        <label>Set ${i("sheets-seed","sheetSeed",0,2**32-1)}</label>
        ${s("worksheets.html","Worksheets")}
        ${s("worksheets-key.html","Answer key")}
      </fieldset>
      <fieldset>
        <legend>The whole run</legend>
        ${s("html","Web page")}
        ${s("jsonl","Trace")}
        <small>The page plays from disk, with no network. The trace has every access, as JSON Lines.</small>
      </fieldset>
    </div>`}var wc={hasWorksheets:!0,scene:0,sceneCount:0,stage:!0,memory:!1,narration:!1,dark:!1,firstScene:"",lastScene:"",sheetCount:"4",sheetSeed:"0"},Et,Pt,Mt,cr,it,ni,we,is,Jo,Zo,Qo,ri=class extends W{constructor({host:t,update:r},i,s,a){super(wc,r);h(this,we);h(this,Et);h(this,Pt);h(this,Mt);h(this,cr);h(this,it,{dialog:E(),link:E(),snippet:E(),printFrame:E()});h(this,ni,{change:t=>this.setState(t),copy:t=>p(this,we,Jo).call(this,t),save:t=>p(this,we,Zo).call(this,t)});u(this,Et,t),u(this,Pt,i),u(this,Mt,a),u(this,cr,new ti(s))}open(){let t=p(this,we,is).call(this),[r=0,i=0]=o(this,Pt).run()?.viewer.place()??[];this.setState({addresses:Vo(ns(o(this,Et)),t),hasWorksheets:!o(this,Mt).call(this).isProgram,scene:r,sceneCount:i,firstScene:String("range"in t?Math.min(1,i):0),lastScene:String(i)}),o(this,it).dialog.value?.showModal()}cancelSaving(){o(this,cr).cancel()}template(){return R([this.state],()=>Xo(this.state,o(this,it),o(this,ni)))}};Et=new WeakMap,Pt=new WeakMap,Mt=new WeakMap,cr=new WeakMap,it=new WeakMap,ni=new WeakMap,we=new WeakSet,is=function(){let{example:t,...r}=o(this,Et).state,i=o(this,Mt).call(this);return{...!r.program&&{algorithm:i.algorithm},...!r.graph&&{example:t||i.example},...r}},Jo=async function(t){let{addresses:r}=this.state;if(!r)return;o(this,it)[t].value?.select();let s=await navigator.clipboard?.writeText(r[t]).then(()=>!0,()=>!1)?"Copied.":"It is selected: press Ctrl+C or \u2318C to copy it.";this.setState({addresses:{...r,note:s}})},Zo=async function(t){let r=o(this,Pt).run();if(r){o(this,it).dialog.value?.close();try{let i=await o(this,cr).make(t,p(this,we,Qo).call(this,r.viewer));if(!i)return;let s=o(this,it).printFrame.value;t.endsWith("pdf")?s&&await qo(await new Blob(i).text(),s):In(`${r.about.algorithm}.${t}`,i)}catch(i){o(this,Pt).fail(i)}}},Qo=function(t){let{state:r}=this,i=["stage","memory","narration"].filter(l=>r[l]),s=l=>Math.max(Math.trunc(Number(l))||0,0),a=[s(r.firstScene),s(r.lastScene)];return{viewer:t,picture:{panels:i.join(" "),dark:r.dark,explanations:a,speed:o(this,Mt).call(this).speed},worksheets:{count:Number(r.sheetCount),seed:Number(r.sheetSeed),site:ns(o(this,Et))},state:p(this,we,is).call(this)}};var yc={line:"M2 7h22",arrow:"M2 7h21m-5-4 5 4-5 4",ring:"M7.5 7a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0",disc:"M7 7a6 6 0 1 0 12 0a6 6 0 1 0-12 0",dot:"M9.5 7a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",area:"M7 1h12a6 6 0 0 1 0 12H7A6 6 0 0 1 7 1",badge:"M3 1h20v12H3z",triangle:"M13 1l7 12H6z"};function ea({form:n,tone:e,width:t,dash:r,meaning:i}){return f`
    <li>
      <svg class="${n} tone-${e}" viewBox="0 0 26 14" aria-hidden="true">
        <path d=${yc[n]} stroke-width=${n==="ring"?t*.7:t}
          stroke-dasharray=${r?.join(" ")??_} />
      </svg>${i}
    </li>`}function ta(n,e,t,r){return f`
    <section id="stage-panel" class="card" ?hidden=${!n.panels.has("stage")}>
      <div id="stage-bar">
        ${vc(n,r)}
        <ul id="marks" aria-label="Legend"
          ?hidden=${n.isEditing}>${R([e],()=>e.map(ea))}</ul>
        ${Fr(n)?Dn("stage","the picture",t):_}
      </div>
      <div class="surface">
        <canvas id="stage" role="img" aria-label="The picture that the narration describes"
          ${A(t.refs.stage)}></canvas>
      </div>
    </section>`}function vc(n,{go:e,nextSeed:t,verifyTree:r}){let{about:i,frame:s,isEditing:a}=n,l=d=>e({pin:s?.pinned&&s.view===d?null:d});return f`
    <div id="stage-tools" ?hidden=${!Fr(n)}>
      <div id="views" ?hidden=${a}>${wt(i?.views??[],s?.view,l)}</div>
      <button type="button" id="unpin" class="link" title="Let the view follow the algorithm again"
        ?hidden=${a||!s?.pinned} @click=${()=>e({pin:null})}>Unpin</button>
      ${xc(n,e)}
      <button type="button" id="coins" class="link" title="Run again with another seed"
        ?hidden=${a||!i?.flipsCoins}
        @click=${t}>${i?.takesGraph?"New coins":"Another seed"}</button>
      <button type="button" id="propose" class="link" ?hidden=${a||!i?.takesTree}
        @click=${()=>e({draft:!s?.drafting})}>${s?.drafting?"Cancel":"Your tree\u2026"}</button>
      <button type="button" id="submit-tree" class="primary" aria-disabled=${!s?.draft} ?hidden=${!s?.drafting}
        @click=${()=>s?.draft&&r(s.draft)}>Verify it</button>
    </div>`}function xc({frame:n,isEditing:e},t){let[{label:r,stops:i},s]=n?.slider??[{label:"Slider",stops:[""]},0];return f`
    <label id="slider" ?hidden=${e||!n?.slider}>
      <span id="slider-label">${r}</span>
      <input id="slider-input" type="range" min="0" max=${i.length-1} .value=${D(String(s))}
        aria-valuetext=${i[s]} @input=${P(a=>t({slide:Number(a)}))} />
      <span id="slider-stop" aria-hidden="true">${i[s]}</span>
    </label>`}var ra=5e3,en,ii=class extends W{constructor(t){super({picture:[],accesses:[]},t);h(this,en,E())}open({stage:t,accesses:r}={stage:[],accesses:[]}){this.setState({picture:na(t),accesses:na(r)}),o(this,en).value?.showModal()}template(){let{picture:t,accesses:r}=this.state,i=s=>R([s],()=>s.map(a=>f`<li>${a}</li>`));return f`
      <dialog id="words-dialog" aria-label="This step as text" ${A(o(this,en))}>
        <h2>The picture</h2>
        <ul id="stage-words" tabindex="0" aria-label="The picture">${i(t)}</ul>
        <h2>The accesses of the step</h2>
        <ul id="memory-words" tabindex="0" aria-label="The accesses">${i(r)}</ul>
        ${Se()}
      </dialog>`}};en=new WeakMap;function na(n){let e=n.length-ra;return e>0?[...n.slice(0,ra),`And ${e} more.`]:n}function ia({about:n,frame:e,panels:t},r,i){let{preview:s,refs:a}=r;return f`
    <div id="timeline-panel" ?hidden=${!t.has("timeline")}>
      <div class="surface">
        <canvas id="timeline" role="img" aria-label="Timeline: the spans of the run, over each step's processors"
          ${A(a.timeline)}></canvas>
        <div id="preview-box" class="card" ?hidden=${!s} ${Ce("--at",s?.fraction??0)}>
          <canvas id="preview" ${A(a.preview)}></canvas><span id="preview-caption">${s?.caption}</span>
        </div>
      </div>
      <div id="jumps">
        ${R([n,e],()=>$c(n,e,i))}
        ${R([n],()=>Sc(n?.moments??[],i))}
      </div>
    </div>`}function $c(n,e,{go:t}){let r=({currentTarget:i})=>{let s=i.valueAsNumber,a=Number.isNaN(s)?e?.step??0:Math.trunc(s);t({step:Math.min(Math.max(a,0),n?.steps??0)})};return f`
    <label>
      Step
      <input id="step" type="number" min="0" max=${n?.steps??_} .value=${D(String(e?.step??""))}
        @change=${r} />
      <span id="steps">${n&&`of ${Wt(n.steps)}`}</span>
    </label>`}function Sc(n,{go:e}){let t=({currentTarget:r})=>{let i=r;e({step:Number(i.value)}),i.selectedIndex=0};return f`
    <select id="moments" aria-label="Jump to a notable moment" ?hidden=${n.length===0} @change=${t}>
      <option disabled selected>Jump to…</option>
      ${I(n.map(([r,i])=>({value:String(i),label:`${r} (step ${i})`})))}
    </select>`}function os(n,e,t){let r=new Map,i=0,s=!1;n.addEventListener("pointerdown",l=>{if(l.button!==0)return;let d=e(l);n.setPointerCapture(l.pointerId),r.set(l.pointerId,d),i=r.size===1?0:4,s=l.pointerType==="touch"&&t.ignoresOneFinger?.()===!0,t.point(r.size===1&&!s?d:void 0),t.press?.(d)}),n.addEventListener("pointermove",l=>{let[d,m]=[e(l),r.get(l.pointerId)];if(!m)return t.point(d);i=Math.max(i,ss(d,m)),i>=4&&r.set(l.pointerId,d);let g=[...r].find(([b])=>b!==l.pointerId)?.[1];g?t.zoom?.(ss(d,g)/Math.max(ss(m,g),1),g):i>=4&&!s&&t.drag({x:d.x-m.x,y:d.y-m.y},d)}),n.addEventListener("pointerup",l=>r.delete(l.pointerId)&&!s&&(i<4?t.click:t.drop)?.()),n.addEventListener("pointercancel",l=>r.delete(l.pointerId)),n.addEventListener("pointerleave",()=>t.point(void 0));let a=l=>{let d=l.ctrlKey||n.getRootNode().host.matches(":focus-within");if(!t.zoom||!d)return;l.preventDefault();let m=l.deltaY*(l.deltaMode===WheelEvent.DOM_DELTA_PIXEL?1:30);t.zoom(Math.exp(-Math.max(-150,Math.min(m,150))/400),e(l))};n.addEventListener("wheel",a,{passive:!1})}function ss(n,e){return Math.hypot(n.x-e.x,n.y-e.y)}var as=["stage","memory","timeline"],Ac=14,kc=.55,J,Lt,tn,rn,nn,Ge,sn,je,v,Ue,Be,ls,cs,si,ds,oi,ps,hs,sa,ai=class{constructor(e){h(this,v);ee(this,"refs",{stage:E(),memory:E(),timeline:E(),preview:E()});h(this,J);h(this,Lt);ee(this,"editor");h(this,tn);h(this,rn,"");h(this,nn);h(this,Ge,!0);h(this,sn,{start:0,ms:0});h(this,je);u(this,J,e)}get spoken(){return o(this,rn)}get preview(){return o(this,je)}bind(){p(this,v,hs).call(this,"stage"),p(this,v,hs).call(this,"memory"),p(this,v,sa).call(this);let e=new ResizeObserver(()=>this.repaint());for(let t of as)e.observe(p(this,v,Ue).call(this,t))}watchScreen(e){let t=()=>{this.repaint(),matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change",t,{signal:e,once:!0})};t()}open(e){if(u(this,Lt,e),!e)for(let t of[...as,"preview"])p(this,v,Ue).call(this,t).width=0;this.animate(0)}moveCursor(e,t){u(this,tn,e),u(this,rn,p(this,v,Be).call(this,e)?.moveCursor(e,t)??""),o(this,J).onPoint(),this.repaint()}click(e=o(this,tn)??"stage"){try{p(this,v,Be).call(this,e)?.click()}catch(t){o(this,J).fail(t)}this.repaint(),o(this,J).onInput()}zoom(e,t,r){let i=p(this,v,Ue).call(this,e),{x:s,y:a}=r??p(this,v,ds).call(this,i.clientWidth/2,i.clientHeight/2);p(this,v,Be).call(this,e)?.zoom(e,t,s,a),this.repaint()}fit(e){p(this,v,Be).call(this,e)?.fit(e),this.repaint()}animate(e){u(this,sn,{start:performance.now(),ms:e}),u(this,Ge,!0),p(this,v,cs).call(this)}repaint(){u(this,Ge,!0),p(this,v,ls).call(this)}};J=new WeakMap,Lt=new WeakMap,tn=new WeakMap,rn=new WeakMap,nn=new WeakMap,Ge=new WeakMap,sn=new WeakMap,je=new WeakMap,v=new WeakSet,Ue=function(e){let t=this.refs[e].value;if(!t)throw new Error(`the ${e} canvas has not been rendered`);return t},Be=function(e){return e==="stage"&&this.editor||o(this,Lt)},ls=function(){o(this,nn)??u(this,nn,requestAnimationFrame(()=>{u(this,nn,void 0);try{p(this,v,cs).call(this)}catch(e){o(this,J).fail(e)}}))},cs=function(){let e=o(this,Lt);if(!e)return;let{start:t,ms:r}=o(this,sn),i=r>0?Math.min((performance.now()-t)/r,1):1,s=getComputedStyle(p(this,v,Ue).call(this,"stage")).colorScheme==="dark";for(let l of as.filter(d=>o(this,Ge)||e.isMoving(d)))p(this,v,ps).call(this,l,p(this,v,oi).call(this),(d,m,g)=>p(this,v,Be).call(this,l)?.paint(l,d,m,g,s,i));let a=o(this,je);a&&o(this,Ge)&&p(this,v,ps).call(this,"preview",p(this,v,oi).call(this)*kc,(l,d,m)=>{p(this,v,si).call(this,a.fraction,e.preview(a.fraction,l,d,m,s))}),o(this,Ge)&&o(this,J).onPaint(),u(this,Ge,!1),i<1&&p(this,v,ls).call(this)},si=function(e,t=o(this,je)?.caption??""){let r=o(this,je);u(this,je,e===void 0?void 0:{fraction:e,caption:t}),(r?.fraction!==e||r?.caption!==o(this,je)?.caption)&&o(this,J).update()},ds=function(e,t){let r=p(this,v,oi).call(this);return{x:e/r,y:t/r}},oi=function(){return Number.parseFloat(getComputedStyle(p(this,v,Ue).call(this,"stage")).fontSize)/Ac},ps=function(e,t,r){let i=p(this,v,Ue).call(this,e),{clientWidth:s,clientHeight:a}=i,l=i.getContext("2d");if(!l||s===0||a===0)return;let d=devicePixelRatio*Math.min(Math.max(Math.round(10*i.getBoundingClientRect().width/s)/10,1),3),[m,g]=[Math.round(s*d),Math.round(a*d)];(i.width!==m||i.height!==g)&&Object.assign(i,{width:m,height:g}),l.setTransform(t*m/s,0,0,t*g/a,0,0),l.direction="ltr",r(l,s/t,a/t)},hs=function(e){let t=p(this,v,Ue).call(this,e);os(t,r=>p(this,v,ds).call(this,r.offsetX,r.offsetY),{point:r=>{p(this,v,Be).call(this,e)?.point(e,r?.x,r?.y)&&(this.repaint(),o(this,J).onPoint()),t.style.cursor=p(this,v,Be).call(this,e)?.cursor()??""},click:()=>this.click(e),drag:r=>{p(this,v,Be).call(this,e)?.drag(e,r.x,r.y),this.repaint()},drop:o(this,J).onInput,zoom:(r,i)=>this.zoom(e,r,i),ignoresOneFinger:o(this,J).stepsByTouch})},sa=function(){let e=p(this,v,Ue).call(this,"timeline"),t=({x:i})=>Math.min(Math.max((i-2)/(e.clientWidth-4),0),1),r=i=>{p(this,v,si).call(this,void 0),o(this,J).go({scrub:t(i)})};os(e,i=>({x:i.offsetX,y:i.offsetY}),{point:i=>{p(this,v,si).call(this,i&&o(this,Lt)&&t(i)),this.repaint()},press:r,drag:(i,s)=>r(s)})};var oa={ArrowRight:"next",PageDown:"next",ArrowLeft:"previous",PageUp:"previous",ArrowDown:"into",ArrowUp:"out",Home:"start",End:"end",Escape:"deselect"},aa={",":["stage",-1],".":["stage",1],"<":["memory",-1],">":["memory",1]},la={"+":1,"=":1,"-":-1};function ca(n,{canvases:e,editor:t,presenting:r}){let{host:i}=n;function s(a,l){if(t.isOpen&&t.handleKey(a))return!0;if(a.ctrlKey||a.metaKey||a.altKey)return!1;let{key:d}=a;if(aa[d])e.moveCursor(...aa[d]);else if(d==="Enter"&&l===i)e.click();else if(d==="f"||d==="Escape"&&r.isOn)r.toggle();else if(oa[d])n.go(oa[d]);else if(d==="?")n.openDialog("help");else if(d==="t")n.openDialog("text");else if(la[d]&&r.isOn)r.resizeText(la[d]);else if(d===" "&&!l.matches("button, summary"))n.togglePlay();else return!1;return!0}i.addEventListener("keydown",a=>{let[l]=a.composedPath();if(!(l instanceof Element))return;if(l.matches("input, select, textarea")&&!a.key.startsWith("Page")||l.closest("dialog"))return a.stopPropagation();s(a,l)&&(a.preventDefault(),a.stopPropagation())})}function da(n,e){let t=!1;for(let s of["pointerdown","keydown"])n.addEventListener(s,()=>{t=s==="pointerdown"});let r=(s,a)=>{let l=s.composedPath();return l.slice(0,l.indexOf(n)).some(d=>d instanceof Element&&d.matches(a))},i=s=>a=>{r(a,s)&&!r(a,"dialog")&&t&&!n.querySelector("dialog[open]")&&e()};n.addEventListener("change",i("select")),n.addEventListener("click",i("button")),n.addEventListener("close",({target:s})=>t&&!s.open&&e(),{capture:!0})}function pa(n,e){let{frame:t,panels:r}=n,i={dark:n.isDark,editing:n.isEditing,conflict:t?.conflicts,broken:e.isBroken},s=Object.entries(i).flatMap(([a,l])=>l?[a]:[]);return f`
    ${e.printout}
    <div id="player" class="palette ${s.join(" ")}" data-memory=${t?.isStrip?"strip":"whole"}
      ${Ce("--text-scale",e.textScale)}>
      ${e.menuBar}
      ${e.notice}
      ${e.narration}
      <span id="spoken" aria-live="polite">${e.spoken}</span>
      <div id="middle" ?hidden=${!r.has("stage")&&!r.has("pseudocode")}>
        ${e.stage}
        ${e.pseudocode}
        ${e.editor}
      </div>
      ${e.memory}
      <footer ?hidden=${!r.has("timeline")&&!Mi(n)}>
        ${e.timeline}
        ${e.controls}
      </footer>
      ${e.presenting}
      ${e.dialogs}
    </div>`}var ha={story:1300,steps:550,cycles:400},Tc={story:22,steps:6,cycles:6},Rc=1200,us=.25,ms=16,st,Ct,an,dr,ot,ln,Re,fs,on,li=class{constructor(e,t,r,i){h(this,Re);ee(this,"speed",1);ee(this,"offeredSpeeds",[us,.5,1,2,4,ms]);h(this,st);h(this,Ct);h(this,an);h(this,dr);h(this,ot);h(this,ln,!0);u(this,st,e),u(this,Ct,t),u(this,an,r),u(this,dr,i)}get isPlaying(){return o(this,ot)!==void 0}readSpeed(){let e=o(this,st).getAttribute("speed")??"1",t=Number(e)>=us&&Number(e)<=ms;return this.speed=t?Number(e):1,this.offeredSpeeds.includes(this.speed)||this.offeredSpeeds.push(this.speed),o(this,dr).call(this),t?void 0:`the speed \`${e}\` is not a number from ${us} to ${ms}`}autoplay(){o(this,st).hasAttribute("autoplay")&&p(this,Re,on).call(this,Rc)}setVisible(e){u(this,ln,e)}play(){this.isPlaying||p(this,Re,fs).call(this)}pause(){p(this,Re,on).call(this,void 0)}toggle(){this.isPlaying?this.pause():this.play()}motionMs(){return matchMedia("(prefers-reduced-motion: reduce)").matches?0:ha[o(this,Ct).call(this)?.detail??"story"]/this.speed}};st=new WeakMap,Ct=new WeakMap,an=new WeakMap,dr=new WeakMap,ot=new WeakMap,ln=new WeakMap,Re=new WeakSet,fs=function(){p(this,Re,on).call(this,250);let e=o(this,ot);if(!o(this,ln)&&o(this,st).hasAttribute("autoplay"))return;o(this,an).call(this,o(this,Ct).call(this)?.atEnd?"start":"nextOrBreak");let t=o(this,Ct).call(this);if(!t||o(this,ot)!==e)return;let r=Tc[t.detail]*t.narration.length,i=t.quiz!==null||t.atBreak||t.atEnd&&!o(this,st).hasAttribute("loop");p(this,Re,on).call(this,i?void 0:(ha[t.detail]+r)/this.speed)},on=function(e){let t=this.isPlaying;clearTimeout(o(this,ot)),u(this,ot,e===void 0?void 0:setTimeout(()=>p(this,Re,fs).call(this),e)),this.isPlaying!==t&&o(this,dr).call(this)};function ua(n,e){let t=!1,r=!1;return()=>{if(r=!0,!t){t=!0;try{for(;r;)r=!1,Si(e(),n)}finally{t=!1}}}}var ma=`/* Generated from src/scene/color.rs. */
:root, .palette { --page: #f4f6f9; --paper: #ffffff; --wash: #e9edf3; --faint: #d5dbe5; --line: #98a3b6; --muted: #566178; --ink: #1d2433; --read: #0072b2; --write: #c85200; --write-text: #b04800; --good: #007d5b; --good-text: #006e50; --conflict: #b3104f; --focus: #7a3fd1; --current: #ffe096; }
.palette.dark { --page: #10141c; --paper: #1a202c; --wash: #283142; --faint: #3b465a; --line: #717e96; --muted: #a6b0c2; --ink: #e8ecf3; --read: #56b4e9; --write: #f5923e; --write-text: #f5923e; --good: #3ecf9f; --good-text: #3ecf9f; --conflict: #ff6b9d; --focus: #c4a1ff; --current: #6b5416; }
@media screen and (prefers-color-scheme: dark) { :root { --page: #10141c; --paper: #1a202c; --wash: #283142; --faint: #3b465a; --line: #717e96; --muted: #a6b0c2; --ink: #e8ecf3; --read: #56b4e9; --write: #f5923e; --write-text: #f5923e; --good: #3ecf9f; --good-text: #3ecf9f; --conflict: #ff6b9d; --focus: #c4a1ff; --current: #6b5416; } }
`;var fa=`dialog {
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
`;var ga=`/* The look of the plain elements, and the classes that several panels use. */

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

.tone-conflict {
  --tone: var(--conflict);
}

.tone-focus {
  --tone: var(--focus);
}
`;var ba=`#controls {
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
    flex: 1;
    max-width: 12em;
  }

  #depth {
    flex-wrap: wrap;
    order: 1;
  }
}
`;var _a=`#editor-panel {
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

@container (width < 900px) {
  #editor-panel {
    flex: none;
    height: 23em;
  }
}
`;var wa=`#graph-dialog {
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

#kept-list {
  max-height: 11em;
  margin: var(--space-3) 0 0;
  padding: var(--space-1);
  overflow-y: auto;
}

#kept-list li + li {
  margin-top: var(--space-2);
}

#kept-list input {
  flex: 1;
  min-width: 0;
}

#kept-list input:disabled {
  text-decoration: line-through;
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
`;var ya=`#help-dialog dl {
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
`;var va=`#memory-panel {
  display: flex;
  flex: 9 1 auto;
  flex-direction: column;
  height: 20em;
  min-height: 0;
  padding: var(--space-1) var(--space-3);
}

[data-memory="strip"] #memory-panel {
  flex: none;
  height: 8.9em;
}

[data-memory="strip"] #memory-panel :is(.zoom, #legend) {
  display: none;
}

#memory-panel > .row {
  flex: none;
  gap: var(--space-3);
  min-height: 1.2em;
}

#memory-panel h2,
#how {
  font-size: var(--text-s);
}

#memory-caption {
  flex: 1;
}

.chips {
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

#cycles button {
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
    order: 1;
    height: 25em;
  }

  [data-memory="strip"] #memory-panel {
    height: 13em;
  }

  #memory-panel > .row {
    flex-wrap: wrap;
  }

  #memory-caption {
    flex-basis: 100%;
  }
}
`;var xa=`header {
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
`;var $a=`#story {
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

  #what {
    font-size: var(--text-l);
  }

  #because {
    font-size: var(--text-s);
  }
}
`;var Sa=`/* A remark or an error takes room of its own, so that it hides nothing. */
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
`;var Aa=`/* Present overrides the panels' own styles.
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

:host([presenting]) #code {
  grid-auto-rows: minmax(min-content, auto);
}

:host([presenting]) #code button {
  font-size: var(--text-s);
  line-height: 1.2;
}

:host([presenting]) #player #memory-panel {
  flex: 2.6 1 0;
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
`;var ka=`#printout {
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
`;var Ta=`#code-panel {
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
`;var Ra=`#settings-dialog label {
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
`;var Ea=`#share-dialog {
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
`;var Pa=`#stage-panel {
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

#marks .triangle {
  fill: var(--tone);
}

@container (width < 900px) {
  #stage-panel {
    flex: auto;
    min-height: 0;
    height: var(--pram-mst-stage-height, 29em);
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
`;var Ma=`#words-dialog ul {
  max-height: 33vh;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
`;var La=`#timeline-panel {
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
`;var Ca=`/* The scales of type, space and corners, for the pages and for the player's shadow tree.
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
`;var Oa=`/* The player's box and the rows in it. Its font size follows the screen, and every length in em follows that. */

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
  height: 17em;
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
}
`;var Xc=[ma,Ca,ga,fa,Oa],Jc=[xa,Sa,$a,Pa,Ta,_a,va,La,ba],Zc=[wa,Ea,Ma,Ra,ya],Qc=[Aa,ka],Na=new WeakMap;function Da(n){let e=n.ownerDocument.defaultView??window,t=Na.get(e.document)??Fn([Xc,Jc,Zc,Qc].flat().join(""),e);Na.set(e.document,t),n.adoptedStyleSheets=[t]}var ed={tabindex:"0",role:"group","aria-label":"PRAM player","data-prevent-swipe":""},ze,cn,q,ye,pr,hr,ur,H,pe,mr,Ee,at,fr,dn,pn,hn,un,mn,gr,br,lt,_r,k,ci,Fa,Ia,Ha,Ua,di,gs,Ba,Ga,bs,pi=class{constructor(e,t){h(this,k);ee(this,"graphStore");ee(this,"notice");ee(this,"playback");ee(this,"canvases");h(this,ze);h(this,cn);h(this,q);h(this,ye);h(this,pr);h(this,hr);h(this,ur);h(this,H);h(this,pe);h(this,mr);h(this,Ee);h(this,at);h(this,fr);h(this,dn,E());h(this,pn,E());h(this,hn,matchMedia("(prefers-color-scheme: dark)"));h(this,un);h(this,mn);h(this,gr);h(this,br,[]);h(this,lt);h(this,_r);let r=e.attachShadow({mode:"open"}),i=ua(r,()=>p(this,k,Fa).call(this));u(this,ze,e),u(this,cn,r),u(this,q,t),u(this,ye,i);let s=p(this,k,Ia).call(this);u(this,pr,s),this.graphStore=new Un(()=>e.hasAttribute("data-page")),this.playback=new li(e,()=>t.run()?.frame,t.go,i),this.canvases=new ai({update:i,go:s.go,fail:t.fail,onInput:()=>o(this,H).isOpen?o(this,H).sync():t.refresh(),onPoint:()=>p(this,k,Ba).call(this),onPaint:()=>p(this,k,Ga).call(this),stepsByTouch:()=>o(this,pe).stepsByTouch}),this.notice=new Xn({update:i,retry:t.restart,showRows:()=>o(this,Ee).open(),cancel:()=>{o(this,at).cancelSaving(),t.cancel()}}),u(this,hr,new Yn(s,a=>{t.run()?.viewer.pointAtMention(a),this.canvases.repaint()})),u(this,ur,new Qn(s)),u(this,H,new jn(s,t,this.canvases,this.graphStore)),u(this,pe,new Jn(r,s,()=>p(this,k,di).call(this))),u(this,mr,new Zn(s,{viewerAtOnce:()=>t.runAtOnce()?.viewer,panels:()=>p(this,k,ci).call(this).panels,noticeText:()=>this.notice.text,onEnd:()=>this.canvases.repaint()})),u(this,Ee,new qn(s,this.graphStore,{importGraph:(a,l,d)=>this.importGraph(a,l,d),acceptsFiles:()=>p(this,k,Ua).call(this),onListChange:()=>p(this,k,gs).call(this)})),u(this,at,new ri(s,t,this.notice,()=>({algorithm:o(this,lt)?.algorithm?.name??"",example:o(this,_r)?.value??"",isProgram:o(this,lt)?.isProgram===!0,speed:this.playback.speed}))),u(this,fr,new ii(i)),i(),this.canvases.bind(),ca(s,{canvases:this.canvases,editor:o(this,H),presenting:o(this,pe)}),da(r,s.focus)}connect(e,t){let r=o(this,ze);Da(o(this,cn));for(let[s,a]of Object.entries(ed))r.hasAttribute(s)||r.setAttribute(s,a);r.hasAttribute("data-focus")&&o(this,pr).focus();let i=new IntersectionObserver(s=>{let a=s.at(-1)?.isIntersecting===!0;a&&t(),this.playback.setVisible(a),this.canvases.repaint()});i.observe(r),e.addEventListener("abort",()=>i.disconnect()),this.canvases.watchScreen(e),o(this,mr).watch(e),o(this,hn).addEventListener("change",()=>p(this,k,di).call(this),{signal:e}),o(this,ye).call(this)}async importGraph(e,t=De,r){let i=e.link(),{summary:s,warnings:a}=e.summary();if(e.free(),o(this,H).close(),this.graphStore.replace(r,i,t),await o(this,q).runGraph(i,a),o(this,q).run()?.link!==i)return;let l=this.graphStore.isUnsaved(i)?[Bn]:[];this.notice.report(s,[...a,...l],o(this,Ee).hasRead(i))}open(e,{viewer:t,about:r}){u(this,un,r),this.notice.clear(),this.showMenus(e,r),o(this,Ee).offerFamilies(e),this.canvases.open(t),this.playback.autoplay(),p(this,k,bs).call(this)}close(){this.playback.pause(),o(this,at).cancelSaving(),o(this,H).close(),this.canvases.open(void 0)}showMenus(e,t){u(this,lt,Co(o(this,ze),e,t)),p(this,k,gs).call(this)}show(e){u(this,mn,e.frame),u(this,gr,e.viewer.pointing()),o(this,hr).setSentences(e.frame),o(this,pe).setPosition(e),o(this,ye).call(this),o(this,ur).revealLine(e.frame.line)}navigate(e){typeof e=="object"&&("pin"in e||"lane"in e||"detail"in e)||this.playback.pause(),o(this,H).close(),o(this,q).go(e)}animate(e){let t=typeof e=="object"&&("scrub"in e||"time"in e);this.canvases.animate(t?0:this.playback.motionMs())}applyDisplayAttribute(e){p(this,k,di).call(this),e==="autoplay"&&o(this,q).run()&&this.playback.autoplay(),e==="speed"&&p(this,k,bs).call(this)}};ze=new WeakMap,cn=new WeakMap,q=new WeakMap,ye=new WeakMap,pr=new WeakMap,hr=new WeakMap,ur=new WeakMap,H=new WeakMap,pe=new WeakMap,mr=new WeakMap,Ee=new WeakMap,at=new WeakMap,fr=new WeakMap,dn=new WeakMap,pn=new WeakMap,hn=new WeakMap,un=new WeakMap,mn=new WeakMap,gr=new WeakMap,br=new WeakMap,lt=new WeakMap,_r=new WeakMap,k=new WeakSet,ci=function(){let e=o(this,ze),t=e.getAttribute("theme"),r=e.getAttribute("panels")?.split(/[\s,]+/);return{about:o(this,un),frame:o(this,mn),pointing:o(this,gr),panels:o(this,pe).choosePanels(ho.filter(i=>r?.includes(i)??!0)),isDark:t==="dark"||t!=="light"&&o(this,hn).matches,isEditing:o(this,H).isOpen,isPresenting:o(this,pe).isOn,isPredicting:e.hasAttribute("predict"),isPlaying:this.playback.isPlaying,isAutoplay:e.hasAttribute("autoplay"),isGraphFixed:Ze(e)||e.hasAttribute("example")}},Fa=function(){let e=p(this,k,ci).call(this),t=o(this,pr),r=o(this,lt);return pa(e,{isBroken:this.notice.isFatal,textScale:o(this,pe).textScale,spoken:this.canvases.spoken,printout:o(this,mr).template(),menuBar:No(e,r,o(this,_r),t),notice:this.notice.template(),narration:o(this,hr).template(e,o(this,H).hint),stage:ta(e,o(this,br),this.canvases,t),pseudocode:o(this,ur).template(e),editor:o(this,H).template(),memory:Lo(e,this.canvases,t),timeline:ia(e,this.canvases,t),controls:fo(e,this.playback,t),presenting:o(this,pe).template(e),dialogs:[o(this,Ee).template(),o(this,at).template(),o(this,fr).template(),R([r],()=>zo(r,o(this,dn),t)),R([r],()=>Mo(r?.catalogue,o(this,pn)))]})},Ia=function(){let e=o(this,ze);return{host:e,update:o(this,ye),focus:()=>e.focus({preventScroll:!0}),go:t=>this.navigate(t),nextSeed:()=>e.setAttribute("seed",String((Number(e.getAttribute("seed"))+1)%2**32)),verifyTree:t=>{this.navigate({draft:!1});let r=o(this,q).run()?.impliedExample;r&&e.setAttribute("example",r),e.setAttribute("tree",t.join(" "))},openStoredGraph:t=>{o(this,Ee).close(),o(this,H).close(),e.removeAttribute("set"),o(this,q).runGraph(t).catch(()=>{})},openDialog:t=>p(this,k,Ha).call(this,t),togglePlay:()=>this.playback.toggle(),togglePresenting:()=>o(this,pe).toggle(),toggleEditor:()=>o(this,H).isOpen?o(this,H).close():o(this,H).open(),closeEditor:()=>o(this,H).close()}},Ha=function(e){e==="graph"?o(this,Ee).open():e==="share"?o(this,at).open():e==="text"?o(this,fr).open(o(this,q).run()?.viewer.words()):e==="settings"?o(this,dn).value?.showModal():o(this,pn).value?.showModal()},Ua=function(){let{about:e,panels:t,isPresenting:r}=p(this,k,ci).call(this);return t.has("menu")&&e?.takesGraph!==!1&&!r&&!this.notice.isFatal},di=function(){let e=o(this,q).run();e?this.show(e):o(this,ye).call(this),this.canvases.repaint()},gs=function(){u(this,_r,Oo(o(this,ze),o(this,lt),this.graphStore.entries())),o(this,ye).call(this)},Ba=function(){u(this,gr,o(this,q).run()?.viewer.pointing()),o(this,ye).call(this)},Ga=function(){let e=o(this,q).run()?.viewer.legend()??[];JSON.stringify(e)!==JSON.stringify(o(this,br))&&(u(this,br,e),o(this,ye).call(this))},bs=function(){let e=this.playback.readSpeed();e&&o(this,q).run()&&o(this,q).fail(new Error(e))};var td=300,Z,he,Ot,K,ue,Y,ve,Nt,wr,Dt,Q,ja,za,Wa,_s,ws,hi=class{constructor(e,t,r){h(this,Q);h(this,Z);h(this,he);h(this,Ot);h(this,K);h(this,ue,Promise.resolve());h(this,Y);h(this,ve,!1);h(this,Nt);h(this,wr);h(this,Dt);u(this,Z,e),u(this,he,t),u(this,Ot,r)}get run(){return o(this,K)}get ready(){return o(this,ue)}get isRecording(){return o(this,Y)!==void 0}get isActive(){return o(this,ve)&&o(this,Z).isConnected}get isOutdated(){return We.some(e=>o(this,Z).getAttribute(e)!==o(this,K)?.attributes[e])}get impliesAnotherExample(){let e=o(this,Nt)&&zr(o(this,Z),o(this,Nt).catalogue);return e!==void 0&&e!==o(this,Nt)?.impliedExample}start(){o(this,ve)||!o(this,Z).isConnected||(u(this,ve,!0),this.restart())}restart(){o(this,Y)?.abort();let e=new AbortController;u(this,Y,e),u(this,ue,p(this,Q,Wa).call(this,e.signal).then(()=>o(this,Y)&&o(this,Y)!==e?o(this,ue):void 0,t=>{if(e.signal.aborted)return o(this,Y)?o(this,ue):void 0;throw u(this,Y,void 0),o(this,Ot).fail(t)})),o(this,ue).catch(()=>{})}cancel(){let e=o(this,K);p(this,Q,za).call(this),e&&(Ve(o(this,Z),e.attributes),$e().then(t=>o(this,he).showMenus(t,e.about)))}stop(){o(this,Y)?.abort(),o(this,he).close(),o(this,K)&&le(o(this,K).viewer),u(this,K,void 0),u(this,Y,void 0),u(this,ve,!1)}async runText(e){let t=o(this,ue),r=$e().then(()=>o(this,he).importGraph(re.read(new TextEncoder().encode(e),{})));u(this,ue,r.catch(()=>t)),o(this,ue).catch(()=>{}),await r.catch(i=>{throw o(this,Ot).fail(i)})}runGraph(e,t=[]){return u(this,wr,{link:e,warnings:t}),Ve(o(this,Z),{graph:e,example:null,tree:null,positions:null}),u(this,ve,!0),this.restart(),o(this,ue)}runAtOnce(){let e=Sn(),t=Wn(o(this,Z));if(o(this,K)||!e||t!==null&&t!==o(this,Dt)?.src)return o(this,K);let[r,i]=p(this,Q,_s).call(this,e,t===null?void 0:o(this,Dt)?.file),s=qs(r);return o(this,Y)?.abort(),u(this,ve,!0),p(this,Q,ws).call(this,e,s,i),o(this,K)}schedulePrefetch(e){setTimeout(()=>p(this,Q,ja).call(this,e).catch(()=>{}),td)}};Z=new WeakMap,he=new WeakMap,Ot=new WeakMap,K=new WeakMap,ue=new WeakMap,Y=new WeakMap,ve=new WeakMap,Nt=new WeakMap,wr=new WeakMap,Dt=new WeakMap,Q=new WeakSet,ja=async function(e){if(o(this,ve)||e.aborted)return;await $e();let t=Wn(o(this,Z));t!==null&&!o(this,ve)&&u(this,Dt,{src:t,file:await ji(t,e)})},za=function(){o(this,Y)?.abort(),u(this,Y,void 0)},Wa=async function(e){let t=await $e();if(e.aborted)return;o(this,K)||o(this,he).showMenus(t);let r=Wn(o(this,Z)),i=r===null?void 0:await ji(r,e);if(e.aborted)return;let[s,a]=p(this,Q,_s).call(this,t,i);o(this,K)&&o(this,he).playback.pause();let l=await Vs(s,e,d=>o(this,he).notice.progress("Recording the run\u2026",d));l&&p(this,Q,ws).call(this,t,l,a)},_s=function(e,t){let r=o(this,Z);r.hasAttribute("exercise")&&!r.hasAttribute("seed")&&Ve(r,{seed:String(Math.floor(Math.random()*1e6))});let i=dt(r,We),s=zr(r,e);u(this,Nt,{catalogue:e,impliedExample:s}),u(this,Dt,void 0);let a=o(this,wr)?.link===i.graph?o(this,wr)?.warnings??[]:[],[l,d]=xo(r,i,s,a,t);return[l,{attributes:i,impliedExample:s,link:d,program:Bi(r)}]},ws=function(e,t,r){let i=o(this,K);r.attributes.exercise!==null&&t.set("exercise","");let s={viewer:t,about:t.about(),frame:t.frame(),...r},a=i&&rd(i,s)?i.viewer.bookmark().positions:null;if(u(this,Y,void 0),u(this,K,s),o(this,he).open(e,s),i&&le(i.viewer),s.link!==i?.link&&s.attributes.graph===null){let l=t.result()?.warnings;l?.length&&o(this,he).notice.report("",l)}o(this,Ot).onRun(i===void 0,a)};function rd(n,e){return n.link===e.link&&n.attributes.example===e.attributes.example&&n.impliedExample===e.impliedExample&&n.about.algorithm===e.about.algorithm}var nd=["range","predict","breakpoints"],oe,xe,me,yr,Pe,ct,fn,Ft,Va,ys,ui=class{constructor(e,t,r,i){h(this,Ft);h(this,oe);h(this,xe);h(this,me);h(this,yr);h(this,Pe,{});h(this,ct,[]);h(this,fn,0);u(this,oe,e),u(this,xe,t),u(this,me,r),u(this,yr,i)}get step(){let{run:e}=o(this,me);if(e||o(this,oe).isConnected)return e?.frame.step??0;let t=o(this,ct).at(-1);return typeof t=="object"&&"step"in t?t.step:Number(o(this,Pe).step)||0}get hasPendingMoves(){return o(this,ct).length>0}queueAttribute(e,t){o(this,Pe)[e]=t,e==="step"&&u(this,ct,[])}rememberStep(){o(this,me).run&&(o(this,Pe).step=String(this.step))}openRun(e,t){u(this,Pe,{...dt(o(this,oe),e?$r:nd),...t&&{positions:t},...o(this,Pe)}),this.applyAttributes();for(let r of o(this,ct).splice(0))this.go(r)}applyAttributes(){let{run:e}=o(this,me);if(!e)return;let t=o(this,Pe);u(this,Pe,{});for(let r of $r)r in t&&p(this,Ft,ys).call(this,()=>e.viewer.set(r,t[r]));p(this,Ft,ys).call(this,()=>p(this,Ft,Va).call(this,e,t.step,t.at)),this.showFrame(),o(this,xe).canvases.repaint()}async goWhenReady(e){o(this,oe).isConnected&&await o(this,oe).ready.catch(t=>o(this,me).run?void 0:Promise.reject(t)),o(this,me).run?o(this,xe).navigate(e):o(this,ct).push(e)}go(e){let{run:t}=o(this,me);if(t)try{let r=t.viewer.go(e);if(r){o(this,xe).notice.tell(r);return}o(this,me).isRecording||o(this,xe).notice.clear(),this.showFrame(),o(this,xe).animate(e)}catch(r){o(this,xe).playback.pause(),o(this,yr).call(this,r)}}showFrame(){let{run:e}=o(this,me);if(!e)return;let t=e.frame,r=e.viewer.frame();e.frame=r,o(this,xe).show(e),r.detail!==t.detail&&Ve(o(this,oe),{detail:r.detail==="story"?null:r.detail}),Ys(o(this,oe),t,r);let i=r.step!==o(this,fn);u(this,fn,r.step),i&&ht(o(this,oe),"stepchange"),ht(o(this,oe),"statechange")}};oe=new WeakMap,xe=new WeakMap,me=new WeakMap,yr=new WeakMap,Pe=new WeakMap,ct=new WeakMap,fn=new WeakMap,Ft=new WeakSet,Va=function({viewer:e,frame:t,about:r},i,s){let a=o(this,oe).getAttribute("detail")??"story",l=_t.find(d=>d===a);if(!l)throw new Error(`there is no detail \`${a}\`; choose from ${_t.join(", ")}`);if(i!=null&&!/^\d+$/.test(i))throw new Error(`the step \`${i}\` is not a whole number from 0 up`);l!==t.detail&&e.go({detail:l}),(i!=null||s!=null)&&e.openAt(i==null?void 0:Math.min(Number(i),r.steps),s)},ys=function(e){try{e()}catch(t){o(this,yr).call(this,t)}};var id=globalThis.HTMLElement??class{},ae,M,G,vr,bn,vs,gn=class extends id{constructor(){super();h(this,bn);h(this,ae);h(this,M);h(this,G);h(this,vr);let t=i=>p(this,bn,vs).call(this,i);u(this,ae,new pi(this,{run:()=>o(this,M).run,go:i=>o(this,G).go(i),refresh:()=>o(this,G).showFrame(),runGraph:(i,s)=>o(this,M).runGraph(i,s),runAtOnce:()=>o(this,M).runAtOnce(),restart:()=>o(this,M).restart(),cancel:()=>o(this,M).cancel(),fail:t})),u(this,M,new hi(this,o(this,ae),{onRun:(i,s)=>o(this,G).openRun(i,s),fail:t})),u(this,G,new ui(this,o(this,ae),o(this,M),t));let r=Object.getOwnPropertyDescriptor(this,"step");r&&Reflect.deleteProperty(this,"step")&&(this.step=r.value)}get ready(){return o(this,M).start(),o(this,M).ready}get step(){return o(this,G).step}set step(t){this.seek(t).catch(r=>p(this,bn,vs).call(this,r))}get time(){return o(this,M).run?.frame.cost.time??0}get line(){let t=o(this,M).run?.frame.line??null;return t===null?null:t+1}get steps(){return o(this,M).run?.about.steps??0}get result(){return o(this,M).run?.viewer.result()??null}get state(){return Xs(this,o(this,M).run)}load(t){return o(this,M).runText(t)}async seek(t){if(Number.isNaN(Number(t)))throw new RangeError(`the step \`${t}\` is not a number`);await o(this,G).goWhenReady({step:Math.min(Math.max(Math.trunc(t),0),2**31)})}seekTime(t){return o(this,G).goWhenReady({time:Math.min(Math.max(Math.trunc(t)||0,0),Number.MAX_SAFE_INTEGER)})}next(){return o(this,G).goWhenReady("next")}previous(){return o(this,G).goWhenReady("previous")}resume(){return o(this,G).goWhenReady("continue")}play(){o(this,M).start(),o(this,ae).playback.play()}pause(){o(this,ae).playback.pause()}async highlight(...t){await this.ready,o(this,M).run?.viewer.highlight(t),o(this,ae).canvases.repaint()}get shell(){return o(this,ae)}connectedCallback(){let t=o(this,M);u(this,vr,new AbortController);let{signal:r}=o(this,vr);o(this,ae).connect(r,()=>t.start()),o(this,G).hasPendingMoves&&t.start(),t.schedulePrefetch(r),t.isActive&&t.isOutdated&&t.restart()}disconnectedCallback(){o(this,vr)?.abort(),queueMicrotask(()=>{this.isConnected||(o(this,G).rememberStep(),o(this,M).stop())})}attributeChangedCallback(t,r,i){if(Ss(this)||r===i&&t!=="step")return;let s=o(this,M);We.includes(t)?(t==="src"&&s.run&&Ve(this,{graph:null,example:null}),s.isActive&&s.restart()):Sr.includes(t)?(o(this,ae).applyDisplayAttribute(t),ht(this,"statechange")):(o(this,G).queueAttribute(t,i),_n.includes(t)&&s.isActive&&s.impliesAnotherExample?s.restart():s.isRecording||o(this,G).applyAttributes())}};ae=new WeakMap,M=new WeakMap,G=new WeakMap,vr=new WeakMap,bn=new WeakSet,vs=function(t){let r=X(t);return o(this,ae).notice.error(r,t instanceof Mr),Ks(this,r),t instanceof WebAssembly.RuntimeError?new Error(r):t},ee(gn,"observedAttributes",[...We,...$r,...$s,...Sr]);var sd=[0,97,115,109,1,0,0,0,1,5,1,96,0,1,123],od={WebAssembly:()=>typeof WebAssembly=="object","WebAssembly SIMD":()=>WebAssembly.validate(new Uint8Array(sd)),"constructed style sheets":()=>"adoptedStyleSheets"in ShadowRoot.prototype,"container queries":()=>CSS.supports("container-type","inline-size"),"color-mix()":()=>CSS.supports("color","color-mix(in srgb, red, blue)"),":has()":()=>CSS.supports("selector(:has(a))"),"ARIA properties":()=>"ariaPressed"in Element.prototype};function qa(){let n=Object.entries(od).find(([,e])=>!e())?.[0];return n&&`This browser is too old for the PRAM player, or has a feature turned off: it lacks ${n}. Use Chrome or Edge 111, Firefox 121, Safari 16.4, or a later one.`}function Ka(n){return class extends HTMLElement{constructor(){super();let e=document.createElement("p");e.textContent=n,e.setAttribute("role","alert"),this.attachShadow({mode:"open"}).appendChild(e)}get ready(){return Promise.reject(new Error(n))}connectedCallback(){this.style.display="block",this.dispatchEvent(new CustomEvent("error",{detail:{message:n}}))}}}var Ya=["model","seed","params","set","tree","weight","ends","layout","header"];async function ad(n,e,t={}){let r=typeof e=="string"?new TextEncoder().encode(e):e;if(typeof n!="string"||!ArrayBuffer.isView(r))throw new TypeError("run takes an algorithm's name, and a graph file as a string or a Uint8Array");let i=Object.keys(t).find(x=>!Ya.some(O=>O===x));if(i)throw new TypeError(`run has no option \`${i}\`; it has ${Ya.join(", ")}`);let{model:s,seed:a,params:l="paper",set:d={},tree:m,...g}=t,b={algorithm:n,model:s,params:l,seed:a?.toString(),set:typeof d=="string"?d:Object.entries(d).map(([x,O])=>`${x}=${O}`).join(" "),tree:m?.toString()};await $e();let y;try{return y=new Ut(b,r,g),await Bt(y.advance.bind(y),new AbortController().signal,()=>{}),y.result()}catch(x){throw new Error(X(x),{cause:x})}finally{y&&le(y)}}if(typeof customElements<"u"&&!customElements.get("pram-mst")){let n=qa();customElements.define("pram-mst",n?Ka(n):gn)}export{gn as PramMst,ad as run};
/*! Bundled license information:

lit-html/node/lit-html.js:
lit-html/node/directive.js:
lit-html/node/async-directive.js:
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
