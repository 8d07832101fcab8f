var wd=Object.defineProperty;var _o=i=>{throw TypeError(i)};var yd=(i,e,t)=>e in i?wd(i,e,{enumerable:!0,configurable:!0,writable:!0,value:t}):i[e]=t;var ee=(i,e,t)=>yd(i,typeof e!="symbol"?e+"":e,t),ls=(i,e,t)=>e.has(i)||_o("Cannot "+t);var s=(i,e,t)=>(ls(i,e,"read from private field"),t?t.call(i):e.get(i)),h=(i,e,t)=>e.has(i)?_o("Cannot add the same private member more than once"):e instanceof WeakSet?e.add(i):e.set(i,t),u=(i,e,t,r)=>(ls(i,e,"write to private field"),r?r.call(i,t):e.set(i,t),t),c=(i,e,t)=>(ls(i,e,"access private method"),t);var Ae=["algorithm","program","example","graph","src","weight","model","seed","params","set","tree","exercise"],Pt=["range","predict","view","slider","positions","breakpoints","process","follow"],Zi=["step","cycle","at","detail","question"],Mt=["panels","theme","autoplay","loop","speed"],Kp=[...Ae.filter(i=>i!=="src"&&i!=="weight"),...Pt,...Zi,...Mt],Qi=["step","at","range","tree","positions"];function Lt(i,e){return Object.fromEntries(e.map(t=>[t,i.getAttribute(t)]))}function vd(i,e){for(let[t,r]of Object.entries(e))r===null?i.removeAttribute(t):i.setAttribute(t,r)}var ds=new WeakSet;function ze(i,e){ds.add(i),vd(i,e),ds.delete(i)}var wo=i=>ds.has(i);var tn=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,yo.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_crossovercharts_free(e,0)}charts(e,t){let r,n;try{let d=+t,l=No(e,p.__wbindgen_malloc),m=P,f=p.crossovercharts_charts(this.__wbg_ptr,l,m,d);var o=f[0],a=f[1];if(f[3])throw o=0,a=0,y(f[2]);return r=o,n=a,T(o,a)}finally{p.__wbindgen_free(r,n,1)}}competitors(){let e=p.crossovercharts_competitors(this.__wbg_ptr);if(e[3])throw y(e[2]);var t=pi(e[0],e[1]);return p.__wbindgen_free(e[0],e[1]*4,4),t}findings(){let e=p.crossovercharts_findings(this.__wbg_ptr);if(e[3])throw y(e[2]);var t=pi(e[0],e[1]);return p.__wbindgen_free(e[0],e[1]*4,4),t}constructor(){let e=p.crossovercharts_new();if(e[2])throw y(e[1]);return this.__wbg_ptr=e[0],yo.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(tn.prototype[Symbol.dispose]=tn.prototype.free);var cr=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,vo.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_editor_free(e,0)}click(){let e=p.editor_click(this.__wbg_ptr);if(e[1])throw y(e[0])}cursor(){let e,t;try{let r=p.editor_cursor(this.__wbg_ptr);return e=r[0],t=r[1],T(r[0],r[1])}finally{p.__wbindgen_free(e,t,1)}}drag(e,t,r){p.editor_drag(this.__wbg_ptr,e,t,r)}edit(e){let t=p.editor_edit(this.__wbg_ptr,e);if(t[1])throw y(t[0])}fit(){p.editor_fit(this.__wbg_ptr)}link(){let e,t;try{let r=p.editor_link(this.__wbg_ptr);return e=r[0],t=r[1],T(r[0],r[1])}finally{p.__wbindgen_free(e,t,1)}}moveCursor(e,t){let r=p.editor_moveCursor(this.__wbg_ptr,e,t),n;return r[0]!==0&&(n=T(r[0],r[1]),p.__wbindgen_free(r[0],r[1]*1,1)),n}constructor(e){Je(e,de);let t=p.editor_new(e.__wbg_ptr);return this.__wbg_ptr=t,vo.register(this,this.__wbg_ptr,this),this}paint(e,t,r,n,o,a){p.editor_paint(this.__wbg_ptr,e,t,r,n,o,a)}point(e,t,r){return p.editor_point(this.__wbg_ptr,e,!O(t),O(t)?0:t,!O(r),O(r)?0:r)!==0}save(e){let t,r;try{let a=p.editor_save(this.__wbg_ptr,e);var n=a[0],o=a[1];if(a[3])throw n=0,o=0,y(a[2]);return t=n,r=o,T(n,o)}finally{p.__wbindgen_free(t,r,1)}}state(){let e=p.editor_state(this.__wbg_ptr);if(e[2])throw y(e[1]);return y(e[0])}zoom(e,t,r){p.editor_zoom(this.__wbg_ptr,e,t,r)}};Symbol.dispose&&(cr.prototype[Symbol.dispose]=cr.prototype.free);var st=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,xo.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_figureexport_free(e,0)}constructor(e,t,r){Je(e,de);let n=p.figureexport_new(e.__wbg_ptr,t,r);if(n[2])throw y(n[1]);return this.__wbg_ptr=n[0],xo.register(this,this.__wbg_ptr,this),this}page(){let e,t;try{let r=p.figureexport_page(this.__wbg_ptr);return e=r[0],t=r[1],T(r[0],r[1])}finally{p.__wbindgen_free(e,t,1)}}paint(e){p.figureexport_paint(this.__wbg_ptr,e)}svg(){let e,t;try{let r=p.figureexport_svg(this.__wbg_ptr);return e=r[0],t=r[1],T(r[0],r[1])}finally{p.__wbindgen_free(e,t,1)}}tikz(){let e,t;try{let r=p.figureexport_tikz(this.__wbg_ptr);return e=r[0],t=r[1],T(r[0],r[1])}finally{p.__wbindgen_free(e,t,1)}}};Symbol.dispose&&(st.prototype[Symbol.dispose]=st.prototype.free);var rn=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,$o.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_grader_free(e,0)}advance(){return p.grader_advance(this.__wbg_ptr)!==0}chart(e){let t,r;try{let n=p.grader_chart(this.__wbg_ptr,e);return t=n[0],r=n[1],T(n[0],n[1])}finally{p.__wbindgen_free(t,r,1)}}costs(){let e=p.grader_costs(this.__wbg_ptr);if(e[3])throw y(e[2]);var t=pi(e[0],e[1]);return p.__wbindgen_free(e[0],e[1]*4,4),t}findings(){let e=p.grader_findings(this.__wbg_ptr);if(e[3])throw y(e[2]);var t=pi(e[0],e[1]);return p.__wbindgen_free(e[0],e[1]*4,4),t}constructor(e,t,r){let n,o,a,d,l,m;try{n=K(e,p.__wbindgen_malloc,p.__wbindgen_realloc),o=P,a=O(t)?0:K(t,p.__wbindgen_malloc,p.__wbindgen_realloc),d=P,l=O(r)?0:K(r,p.__wbindgen_malloc,p.__wbindgen_realloc),m=P}catch(b){throw l&&p.__wbindgen_free(l,m*1,1),a&&p.__wbindgen_free(a,d*1,1),n&&p.__wbindgen_free(n,o*1,1),b}let f=p.grader_new(n,o,a,d,l,m);if(f[2])throw y(f[1]);return this.__wbg_ptr=f[0],$o.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(rn.prototype[Symbol.dispose]=rn.prototype.free);var pr=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,So.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_headlessrun_free(e,0)}advance(){return p.headlessrun_advance(this.__wbg_ptr)!==0}constructor(e,t,r){let n=hi(t,p.__wbindgen_malloc),o=P,a=p.headlessrun_new(e,n,o,r);if(a[2])throw y(a[1]);return this.__wbg_ptr=a[0],So.register(this,this.__wbg_ptr,this),this}result(){let e=p.headlessrun_result(this.__wbg_ptr);if(e[2])throw y(e[1]);return y(e[0])}};Symbol.dispose&&(pr.prototype[Symbol.dispose]=pr.prototype.free);var Te=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,Ao.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Ao.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_parts_free(e,0)}static beamer(e,t){Je(e,de);let r=p.parts_beamer(e.__wbg_ptr,t);if(r[2])throw y(r[1]);return i.__wrap(r[0])}static gif(e,t,r){Je(e,de);let n=p.parts_gif(e.__wbg_ptr,t,r);if(n[2])throw y(n[1]);return i.__wrap(n[0])}static handout(e,t){Je(e,de);let r=p.parts_handout(e.__wbg_ptr,t);if(r[2])throw y(r[1]);return i.__wrap(r[0])}progress(){return p.parts_progress(this.__wbg_ptr)}static slides(e,t){Je(e,de);let r=p.parts_slides(e.__wbg_ptr,t);if(r[2])throw y(r[1]);return i.__wrap(r[0])}take(){let e=p.parts_take(this.__wbg_ptr);if(e[3])throw y(e[2]);let t;return e[0]!==0&&(t=Do(e[0],e[1]).slice(),p.__wbindgen_free(e[0],e[1]*1,1)),t}static trace(e){Je(e,de);let t=p.parts_trace(e.__wbg_ptr);if(t[2])throw y(t[1]);return i.__wrap(t[0])}static worksheets(e,t,r,n,o){Je(e,de);let a=+t,d=+r,l=+o,m=K(n,p.__wbindgen_malloc,p.__wbindgen_realloc),f=P,b=p.parts_worksheets(e.__wbg_ptr,a,d,m,f,l);if(b[2])throw y(b[1]);return i.__wrap(b[0])}};Symbol.dispose&&(Te.prototype[Symbol.dispose]=Te.prototype.free);var ot=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,ko.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ko.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_recorder_free(e,0)}advance(){return p.recorder_advance(this.__wbg_ptr)!==0}finish(){let e=this.__destroy_into_raw(),t=p.recorder_finish(e);if(t[2])throw y(t[1]);return de.__wrap(t[0])}static ofExample(e,t){var r=O(t)?0:K(t,p.__wbindgen_malloc,p.__wbindgen_realloc),n=P;let o=p.recorder_ofExample(e,r,n);if(o[2])throw y(o[1]);return i.__wrap(o[0])}static ofExercise(e){let t=p.recorder_ofExercise(e);if(t[2])throw y(t[1]);return i.__wrap(t[0])}static ofGraph(e,t){Je(t,ce);let r=p.recorder_ofGraph(e,t.__wbg_ptr);if(r[2])throw y(r[1]);return i.__wrap(r[0])}progress(){return p.recorder_progress(this.__wbg_ptr)}};Symbol.dispose&&(ot.prototype[Symbol.dispose]=ot.prototype.free);var ce=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,To.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,To.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_usergraph_free(e,0)}static generate(e,t,r){let n=+t,o=+r,a=K(e,p.__wbindgen_malloc,p.__wbindgen_realloc),d=P,l=p.usergraph_generate(a,d,n,o);if(l[2])throw y(l[1]);return i.__wrap(l[0])}link(){let e,t;try{let r=p.usergraph_link(this.__wbg_ptr);return e=r[0],t=r[1],T(r[0],r[1])}finally{p.__wbindgen_free(e,t,1)}}static ofLink(e){let t=K(e,p.__wbindgen_malloc,p.__wbindgen_realloc),r=P,n=p.usergraph_ofLink(t,r);if(n[2])throw y(n[1]);return i.__wrap(n[0])}paint(e,t,r,n){p.usergraph_paint(this.__wbg_ptr,e,t,r,n)}preview(){let e=p.usergraph_preview(this.__wbg_ptr);if(e[2])throw y(e[1]);return y(e[0])}static read(e,t){let r=hi(e,p.__wbindgen_malloc),n=P,o=p.usergraph_read(r,n,t);if(o[2])throw y(o[1]);return i.__wrap(o[0])}summary(){let e=p.usergraph_summary(this.__wbg_ptr);if(e[2])throw y(e[1]);return y(e[0])}};Symbol.dispose&&(ce.prototype[Symbol.dispose]=ce.prototype.free);var de=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,Ro.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Ro.unregister(this),e}free(){let e=this.__destroy_into_raw();p.__wbg_viewer_free(e,0)}about(){let e=p.viewer_about(this.__wbg_ptr);if(e[2])throw y(e[1]);return y(e[0])}bookmark(){let e=p.viewer_bookmark(this.__wbg_ptr);if(e[2])throw y(e[1]);return y(e[0])}buildStory(){return p.viewer_buildStory(this.__wbg_ptr)!==0}click(){p.viewer_click(this.__wbg_ptr)}cursor(){let e,t;try{let r=p.viewer_cursor(this.__wbg_ptr);return e=r[0],t=r[1],T(r[0],r[1])}finally{p.__wbindgen_free(e,t,1)}}drag(e,t,r){let n=p.viewer_drag(this.__wbg_ptr,e,t,r);if(n[1])throw y(n[0])}fit(){p.viewer_fit(this.__wbg_ptr)}frame(){let e=p.viewer_frame(this.__wbg_ptr);if(e[2])throw y(e[1]);return y(e[0])}go(e){let t=p.viewer_go(this.__wbg_ptr,e);if(t[3])throw y(t[2]);let r;return t[0]!==0&&(r=T(t[0],t[1]),p.__wbindgen_free(t[0],t[1]*1,1)),r}highlight(e){let t=No(e,p.__wbindgen_malloc),r=P,n=p.viewer_highlight(this.__wbg_ptr,t,r);if(n[1])throw y(n[0])}isMoving(e){let t=p.viewer_isMoving(this.__wbg_ptr,e);if(t[2])throw y(t[1]);return t[0]!==0}legend(){let e=p.viewer_legend(this.__wbg_ptr);if(e[3])throw y(e[2]);var t=pi(e[0],e[1]);return p.__wbindgen_free(e[0],e[1]*4,4),t}moveCursor(e,t){let r=p.viewer_moveCursor(this.__wbg_ptr,e,t);if(r[3])throw y(r[2]);let n;return r[0]!==0&&(n=T(r[0],r[1]),p.__wbindgen_free(r[0],r[1]*1,1)),n}openAt(e,t,r){let n=+(O(e)?Number.MAX_SAFE_INTEGER:e>>>0),o=+(O(t)?Number.MAX_SAFE_INTEGER:t>>>0);var a=O(r)?0:K(r,p.__wbindgen_malloc,p.__wbindgen_realloc),d=P;p.viewer_openAt(this.__wbg_ptr,n,o,a,d)}paint(e,t,r,n,o,a){let d=p.viewer_paint(this.__wbg_ptr,e,t,r,n,o,a);if(d[1])throw y(d[0])}place(){let e=p.viewer_place(this.__wbg_ptr);var t=$d(e[0],e[1]).slice();return p.__wbindgen_free(e[0],e[1]*4,4),t}pointAtMention(e){p.viewer_pointAtMention(this.__wbg_ptr,O(e)?Number.MAX_SAFE_INTEGER:e>>>0)}point(e,t,r){let n=p.viewer_point(this.__wbg_ptr,e,!O(t),O(t)?0:t,!O(r),O(r)?0:r);if(n[2])throw y(n[1]);return n[0]!==0}pointing(){let e=p.viewer_pointing(this.__wbg_ptr);if(e[2])throw y(e[1]);return y(e[0])}preview(e,t,r,n,o){let a,d;try{let l=p.viewer_preview(this.__wbg_ptr,e,t,r,n,o);return a=l[0],d=l[1],T(l[0],l[1])}finally{p.__wbindgen_free(a,d,1)}}result(){let e=p.viewer_result(this.__wbg_ptr);if(e[2])throw y(e[1]);return y(e[0])}set(e,t){let r,n,o,a;try{r=K(e,p.__wbindgen_malloc,p.__wbindgen_realloc),n=P,o=O(t)?0:K(t,p.__wbindgen_malloc,p.__wbindgen_realloc),a=P}catch(l){throw o&&p.__wbindgen_free(o,a*1,1),r&&p.__wbindgen_free(r,n*1,1),l}let d=p.viewer_set(this.__wbg_ptr,r,n,o,a);if(d[1])throw y(d[0])}words(){let e=p.viewer_words(this.__wbg_ptr);if(e[2])throw y(e[1]);return y(e[0])}zoom(e,t,r){p.viewer_zoom(this.__wbg_ptr,e,t,r)}};Symbol.dispose&&(de.prototype[Symbol.dispose]=de.prototype.free);function Eo(){let i=p.catalogue();if(i[2])throw y(i[1]);return y(i[0])}function Po(){return p.hasPanicked()!==0}function Mo(i){let e,t;try{let r=K(i,p.__wbindgen_malloc,p.__wbindgen_realloc),n=P,o=p.linkOfProgram(r,n);return e=o[0],t=o[1],T(o[0],o[1])}finally{p.__wbindgen_free(e,t,1)}}function Lo(){return p.mostBytes()>>>0}function Co(i,e,t,r){let n,o;try{let l,m,f,b,w,v;try{l=hi(i,p.__wbindgen_malloc),m=P,f=hi(e,p.__wbindgen_malloc),b=P,w=K(t,p.__wbindgen_malloc,p.__wbindgen_realloc),v=P}catch(B){throw w&&p.__wbindgen_free(w,v*1,1),f&&p.__wbindgen_free(f,b*1,1),l&&p.__wbindgen_free(l,m*1,1),B}let S=p.standalone(l,m,f,b,w,v,r);var a=S[0],d=S[1];if(S[3])throw a=0,d=0,y(S[2]);return n=a,o=d,T(a,d)}finally{p.__wbindgen_free(n,o,1)}}function xd(){return{__proto__:null,"./pram_mst_bg.js":{__proto__:null,__wbg_Error_208446807d0d1e30:function(e,t){return Error(T(e,t))},__wbg_Number_ff192a72a0dcdf6d:function(e){return Number(e)},__wbg_String_8564e559799eccda:function(e,t){let r=String(t),n=K(r,p.__wbindgen_malloc,p.__wbindgen_realloc),o=P;q().setInt32((e>>>0)+4,o,!0),q().setInt32((e>>>0)+0,n,!0)},__wbg___wbindgen_bigint_get_as_i64_11da4b52cd0aedef:function(e,t){let r=t,n=typeof r=="bigint"?r:void 0;q().setBigInt64((e>>>0)+8,O(n)?BigInt(0):n,!0),q().setInt32((e>>>0)+0,!O(n),!0)},__wbg___wbindgen_boolean_get_4f1baf9a00be3c74:function(e){let t=e,r=typeof t=="boolean"?t:void 0;return O(r)?16777215:r?1:0},__wbg___wbindgen_debug_string_f249a2a76caa9a55:function(e,t){let r=Oo(t),n=K(r,p.__wbindgen_malloc,p.__wbindgen_realloc),o=P;q().setInt32((e>>>0)+4,o,!0),q().setInt32((e>>>0)+0,n,!0)},__wbg___wbindgen_in_3f58a9d3b3a7eed2:function(e,t){return e in t},__wbg___wbindgen_is_bigint_5fa10641e039d3ef:function(e){return typeof e=="bigint"},__wbg___wbindgen_is_function_741ff2bb612836f5:function(e){return typeof e=="function"},__wbg___wbindgen_is_object_8b968c3ab8e96595:function(e){let t=e;return typeof t=="object"&&t!==null},__wbg___wbindgen_is_string_fc456fee5d3317de:function(e){return typeof e=="string"},__wbg___wbindgen_is_undefined_be5b34249ff1fc15:function(e){return e===void 0},__wbg___wbindgen_jsval_eq_38d7bfbe4cc84039:function(e,t){return e===t},__wbg___wbindgen_jsval_loose_eq_b2f214e2e4b30e36:function(e,t){return e==t},__wbg___wbindgen_number_get_934b640d0889af78:function(e,t){let r=t,n=typeof r=="number"?r:void 0;q().setFloat64((e>>>0)+8,O(n)?0:n,!0),q().setInt32((e>>>0)+0,!O(n),!0)},__wbg___wbindgen_string_get_7ce8eee7fd327545:function(e,t){let r=t,n=typeof r=="string"?r:void 0;var o=O(n)?0:K(n,p.__wbindgen_malloc,p.__wbindgen_realloc),a=P;q().setInt32((e>>>0)+4,a,!0),q().setInt32((e>>>0)+0,o,!0)},__wbg___wbindgen_throw_4c88d8bf264fd984:function(e,t){throw new Error(T(e,t))},__wbg_arc_df3f7eb77e59876f:function(){return ke(function(e,t,r,n,o,a){e.arc(t,r,n,o,a)},arguments)},__wbg_beginPath_ab690dc0c7efe6dc:function(e){e.beginPath()},__wbg_bezierCurveTo_fcaa1adffbe3419a:function(e,t,r,n,o,a,d){e.bezierCurveTo(t,r,n,o,a,d)},__wbg_call_40b008ba32f73991:function(){return ke(function(e,t){return e.call(t)},arguments)},__wbg_canvas_43beb1d6fd797313:function(e){let t=e.canvas;return O(t)?0:ps(t)},__wbg_clearRect_428f96a6ba73b2f4:function(e,t,r,n,o){e.clearRect(t,r,n,o)},__wbg_clip_26239db7c0b67972:function(e){e.clip()},__wbg_closePath_e9e11e034c5d75a3:function(e){e.closePath()},__wbg_data_bf4b5c8a5fc46441:function(e,t){let r=t.data,n=hi(r,p.__wbindgen_malloc),o=P;q().setInt32((e>>>0)+4,o,!0),q().setInt32((e>>>0)+0,n,!0)},__wbg_done_57e08d0be6e30c02:function(e){return e.done},__wbg_entries_7bb1459bd9b5c2b9:function(e){return Object.entries(e)},__wbg_error_757e9472f8410341:function(e,t){let r,n;try{r=e,n=t,console.error(T(e,t))}finally{p.__wbindgen_free(r,n,1)}},__wbg_fillRect_e1f0b9915220348b:function(e,t,r,n,o){e.fillRect(t,r,n,o)},__wbg_fillText_89d353a9ad9f4a1a:function(){return ke(function(e,t,r,n,o){e.fillText(T(t,r),n,o)},arguments)},__wbg_fill_cb36fe21a8d46cd7:function(e){e.fill()},__wbg_getImageData_284584d5017b9f60:function(){return ke(function(e,t,r,n,o){return e.getImageData(t,r,n,o)},arguments)},__wbg_get_635eea311fa1a291:function(){return ke(function(e,t){return Reflect.get(e,t)},arguments)},__wbg_get_d7176cfb76d71114:function(e,t){return e[t>>>0]},__wbg_get_unchecked_e6325ad374eff861:function(e,t){return e[t>>>0]},__wbg_get_with_ref_key_fc601247060b7204:function(e,t){return e[t]},__wbg_instanceof_ArrayBuffer_12cdaa4161423e6b:function(e){let t;try{t=e instanceof ArrayBuffer}catch{t=!1}return t},__wbg_instanceof_Uint8Array_d7aeb0dcb3108fea:function(e){let t;try{t=e instanceof Uint8Array}catch{t=!1}return t},__wbg_isArray_bcf1376d0d732d08:function(e){return Array.isArray(e)},__wbg_isSafeInteger_1a35ba4d31e71d38:function(e){return Number.isSafeInteger(e)},__wbg_iterator_e4c5e8f68ada7b58:function(){return Symbol.iterator},__wbg_length_186163212ffe79c3:function(e){return e.length},__wbg_length_b03a0fabb109b1e9:function(e){return e.length},__wbg_lineTo_91262b25fb37c461:function(e,t,r){e.lineTo(t,r)},__wbg_measureText_d831259b682a3f7d:function(){return ke(function(e,t,r){return e.measureText(T(t,r))},arguments)},__wbg_moveTo_b4cd3b0b7e1585a5:function(e,t,r){e.moveTo(t,r)},__wbg_new_13de428334042d26:function(e){return new Uint8Array(e)},__wbg_new_37eb45aaf5eeb820:function(){return new Array},__wbg_new_7075786089b89c5e:function(){return new Map},__wbg_new_787b9fb330d55d78:function(e,t){return new Error(T(e,t))},__wbg_new_bb74001155cb8ca8:function(){return new Error},__wbg_new_cd4348290afae586:function(){return new Object},__wbg_next_178c1651c11432b3:function(e){return e.next},__wbg_next_af5ac6a08bb0a717:function(){return ke(function(e){return e.next()},arguments)},__wbg_prototypesetcall_13162965d1fe7aa3:function(e,t,r){Uint8Array.prototype.set.call(Do(e,t),r)},__wbg_push_c9f4893fc209f768:function(e,t){return e.push(t)},__wbg_rect_ab5601e64afdbc33:function(e,t,r,n,o){e.rect(t,r,n,o)},__wbg_restore_f322d9dcee2d3472:function(e){e.restore()},__wbg_save_1375b4c2f3596b8b:function(e){e.save()},__wbg_scale_57e5c903fb153a90:function(){return ke(function(e,t,r){e.scale(t,r)},arguments)},__wbg_setLineDash_01dfd4d9d06df1ea:function(){return ke(function(e,t){e.setLineDash(t)},arguments)},__wbg_set_2793479888329cb6:function(){return ke(function(e,t,r){return Reflect.set(e,t,r)},arguments)},__wbg_set_8282f7e0d2d01336:function(e,t,r){return e.set(t,r)},__wbg_set_d2d33b52458e984a:function(e,t,r){e[t>>>0]=r},__wbg_set_e4b9a833d288759a:function(e,t,r){e[t]=r},__wbg_set_fillStyle_95fde67582a9c695:function(e,t,r){e.fillStyle=T(t,r)},__wbg_set_font_aa0c0c514c73a5fa:function(e,t,r){e.font=T(t,r)},__wbg_set_globalAlpha_4bdefe001e9c79ce:function(e,t){e.globalAlpha=t},__wbg_set_height_ae0610d318c3428c:function(e,t){e.height=t>>>0},__wbg_set_lineCap_e73c68b48b40a360:function(e,t,r){e.lineCap=T(t,r)},__wbg_set_lineJoin_c9ff5021d8b8197a:function(e,t,r){e.lineJoin=T(t,r)},__wbg_set_lineWidth_12f039d09cd36dad:function(e,t){e.lineWidth=t},__wbg_set_strokeStyle_b90c8a6e0d37c80d:function(e,t,r){e.strokeStyle=T(t,r)},__wbg_set_textAlign_0a32c51401892c11:function(e,t,r){e.textAlign=T(t,r)},__wbg_set_textBaseline_ff2e3c5c84684b23:function(e,t,r){e.textBaseline=T(t,r)},__wbg_set_width_5f89a551b5472887:function(e,t){e.width=t>>>0},__wbg_stack_575c4e0918581b9c:function(e,t){let r=t.stack,n=K(r,p.__wbindgen_malloc,p.__wbindgen_realloc),o=P;q().setInt32((e>>>0)+4,o,!0),q().setInt32((e>>>0)+0,n,!0)},__wbg_stroke_19fa3f3ec093bc25:function(e){e.stroke()},__wbg_translate_73a88129c5d9f3b2:function(){return ke(function(e,t,r){e.translate(t,r)},arguments)},__wbg_value_e0f328965e184931:function(e){return e.value},__wbg_width_28f5533f1b3b5abc:function(e){return e.width},__wbindgen_generic_0000000000000001:function(e){return e},__wbindgen_generic_0000000000000002:function(e,t){return T(e,t)},__wbindgen_generic_0000000000000003:function(e){return BigInt.asUintN(64,e)},__wbindgen_init_externref_table:function(){let e=p.__wbindgen_externrefs;e.set(0,void 0),e.set(1024,void 0),e.set(1025,null),e.set(1026,!0),e.set(1027,!1)}}}}var yo=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_crossovercharts_free(i,1)),vo=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_editor_free(i,1)),xo=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_figureexport_free(i,1)),$o=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_grader_free(i,1)),So=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_headlessrun_free(i,1)),Ao=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_parts_free(i,1)),ko=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_recorder_free(i,1)),To=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_usergraph_free(i,1)),Ro=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>p.__wbg_viewer_free(i,1));function ps(i){let e=p.__externref_table_alloc();return p.__wbindgen_externrefs.set(e,i),e}function Je(i,e){if(!(i instanceof e))throw new Error(`expected instance of ${e.name}`)}function Oo(i){switch(typeof i){case"number":case"boolean":case"undefined":return`${i}`;case"string":return JSON.stringify(i);case"bigint":return`${i}n`;case"symbol":return i.description!==void 0?`Symbol(${i.description})`:"Symbol";case"function":return typeof i.name=="string"&&i.name!==""?`Function(${i.name})`:"Function";case"object":{if(i===null)return"null";if(Array.isArray(i))return"["+Array.from(i,Oo).join(", ")+"]";if(i instanceof Error)return`${i.name}: ${i.message}
${i.stack}`;let e=toString.call(i),t=/\[object ([^\]]+)\]/.exec(e)?.[1];if(t===void 0)return e;if(t==="Object")try{return"Object("+JSON.stringify(i)+")"}catch{return"Object"}return t}}}function pi(i,e){i=i>>>0;let t=q(),r=[];for(let n=i;n<i+4*e;n+=4)r.push(p.__wbindgen_externrefs.get(t.getUint32(n,!0)));return p.__externref_drop_slice(i,e),r}function $d(i,e){return i=i>>>0,Sd().subarray(i/4,i/4+e)}function Do(i,e){return i=i>>>0,dr().subarray(i/1,i/1+e)}var Ct=null;function q(){return(Ct===null||Ct.buffer.detached===!0||Ct.buffer.detached===void 0&&Ct.buffer!==p.memory.buffer)&&(Ct=new DataView(p.memory.buffer)),Ct}function T(i,e){return i=i>>>0,kd(dr().subarray(i,i+e))}var li=null;function Sd(){return(li===null||li.byteLength===0)&&(li=new Uint32Array(p.memory.buffer)),li}var di=null;function dr(){return(di===null||di.byteLength===0)&&(di=new Uint8Array(p.memory.buffer)),di}function ke(i,e){try{return i.apply(this,e)}catch(t){let r=ps(t);p.__wbindgen_exn_store(r)}}function O(i){return i==null}function hi(i,e){let t=e(i.length*1,1)>>>0;return dr().set(i,t/1),P=i.length,t}function No(i,e){let t=e(i.length*4,4)>>>0;for(let r=0;r<i.length;r++){let n=ps(i[r]);q().setUint32(t+4*r,n,!0)}return P=i.length,t}function K(i,e,t){if(t===void 0){let d=ci.encode(i),l=e(d.length,1)>>>0;return dr().subarray(l,l+d.length).set(d),P=d.length,l}let r=i.length,n=e(r,1)>>>0,o=dr(),a=0;for(;a<r;a++){let d=i.charCodeAt(a);if(d>127)break;o[n+a]=d}if(a!==r){a!==0&&(i=i.slice(a)),n=t(n,r,r=a+i.length*3,1)>>>0;let d=dr().subarray(n+a,n+r),l=ci.encodeInto(i,d);a+=l.written,n=t(n,r,a,1)>>>0}return P=a,n}function y(i){let e=p.__wbindgen_externrefs.get(i);return p.__externref_table_dealloc(i),e}var en=new TextDecoder("utf-8",{ignoreBOM:!0});en.decode();var Ad=2146435072,cs=0;function kd(i){return cs+=i.length,cs>=Ad&&(en=new TextDecoder("utf-8",{ignoreBOM:!0}),en.decode(),cs=i.length),en.decode(i)}var ci=new TextEncoder;"encodeInto"in ci||(ci.encodeInto=function(i,e){let t=ci.encode(i);return e.set(t),{read:i.length,written:t.length}});var P=0,Td,Rd,p;function Ed(i,e){return Rd=i,p=i.exports,Td=e,Ct=null,li=null,di=null,p.__wbindgen_start(),p}async function Pd(i,e){if(typeof Response=="function"&&i instanceof Response){if(!i.ok)throw new Error(`failed to fetch Wasm: ${i.status} ${i.statusText} fetching '${i.url}'`);if(typeof WebAssembly.instantiateStreaming=="function")try{return await WebAssembly.instantiateStreaming(i,e)}catch(n){if(t(i.type)&&i.headers.get("Content-Type")!=="application/wasm")console.warn("`WebAssembly.instantiateStreaming` failed because your server does not serve Wasm with `application/wasm` MIME type. Falling back to `WebAssembly.instantiate` which is slower. Original error:\n",n);else throw n}let r=await i.arrayBuffer();return await WebAssembly.instantiate(r,e)}else{let r=await WebAssembly.instantiate(i,e);return r instanceof WebAssembly.Instance?{instance:r,module:i}:r}function t(r){switch(r){case"basic":case"cors":case"default":return!0}return!1}}var ai;async function Io(i){return p!==void 0?p:(ai===void 0&&(ai=Md(i),ai.catch(()=>{ai=void 0})),ai)}async function Md(i){i!==void 0&&(Object.getPrototypeOf(i)===Object.prototype?{module_or_path:i}=i:console.warn("using deprecated parameters for the initialization function; pass a single object instead"));let e=xd();(typeof i=="string"||typeof Request=="function"&&i instanceof Request||typeof URL=="function"&&i instanceof URL)&&(i=fetch(i));let{instance:t,module:r}=await Pd(await i,e);return Ed(t,r)}var Fo=30,Ho="The browser has run out of memory for the PRAM player. Close other tabs and reload this page, or choose a smaller graph. The command line takes larger ones.",nn,hs,Go=()=>globalThis.document?.getElementById("pram-mst-wasm")?.textContent;function sn(){let i=Go();return i?new URL(`data:application/wasm;base64,${i}`):new URL("pram-mst.wasm",import.meta.url)}function ur(){return Go()?new URL(import.meta.url):new URL("pram-mst.js",import.meta.url)}var ui=class extends Error{};function We(){return nn??(nn=Cd().catch(i=>{throw nn=void 0,new ui(Od(i))})),nn}var on=()=>hs;async function Ld(){let i=sn(),e=globalThis.process?.getBuiltinModule?.("node:fs");if(e&&i.protocol==="file:")return e.readFileSync(i);let t=await fetch(i);if(!t.ok)throw new Error(`status ${t.status}`);return t}async function Cd(){return await Io({module_or_path:await Ld()}),hs=Eo(),hs}function Od(i){let e=ne(i);return/out of memory|allocate/i.test(e)?Ho:/content.security.policy|\bCSP\b/i.test(e)?"This site's security policy forbids WebAssembly, which the PRAM player needs. Its script-src has to allow 'wasm-unsafe-eval'.":typeof location>"u"?`pram-mst cannot load pram-mst.wasm (${e}). It needs Node 20.16 or 22.3 or later, and that file beside pram-mst.js.`:sn().protocol==="file:"?"The PRAM player cannot load pram-mst.wasm, since this page was opened from disk. Open it through a web server.":`The PRAM player cannot load pram-mst.wasm (${e}). Check the connection, and that the file is whole and beside pram-mst.js on the server.`}function ne(i){return i instanceof WebAssembly.RuntimeError?Po()?"The player has met a fault of its own; the console says where. Reload the page.":Ho:i instanceof Error?i.message:String(i)}function be(i){try{i.free()}catch{}}function Dd(){let{port1:i,port2:e}=new MessageChannel;return e.postMessage(null),new Promise(t=>{i.onmessage=t}).then(()=>i.close())}async function hr(i,e,t){let r=performance.now()+Fo;for(;!e.aborted;){if(i())return!0;performance.now()>r&&(t(),await Dd(),r=performance.now()+Fo)}return!1}async function Vo(i,e,t){if(!await hr(()=>i.advance(),e,()=>t(i.progress()))||e.aborted)return void i.free();let n=i.finish();return await hr(()=>n.buildStory(),e,()=>t(1))&&!e.aborted?n:void n.free()}function jo(i){for(;!i.advance(););let e=i.finish();for(;!e.buildStory(););return e}function Ot(i,e,t={}){i.dispatchEvent(new CustomEvent(e,{bubbles:!0,detail:{step:i.step,...t}}))}function Bo(i,e){i.dispatchEvent(Object.assign(new CustomEvent("error",{detail:{message:e}}),{message:e}))}function Uo(i,e,{quiz:t,score:r}){t?.isRight!=null&&e.quiz?.isRight==null&&Ot(i,"answer",{kind:t.kind,right:t.isRight}),r&&r.made===r.moves&&r.made>(e.score?.made??0)&&Ot(i,"score",{right:r.right,moves:r.moves,seed:Number(i.getAttribute("seed"))})}function zo(i,e){let t={...e?.attributes??Lt(i,Ae),...Lt(i,["detail","range","predict","breakpoints",...Mt]),...e?.impliedExample&&e.impliedExample!==Nd(e)&&{example:e.impliedExample},...e&&{program:e.program,graph:e.link,src:null,weight:null,step:e.frame.step||null},...e?.viewer.bookmark()};return Object.fromEntries(Object.entries(t).flatMap(([r,n])=>n==null?[]:[[r,String(n)]]))}function Nd({about:i}){let e=on();return(e?[...e.algorithms,e.playground]:[]).find(({name:r})=>r===i.algorithm)?.exampleOfOldAddresses}var mr=globalThis,Wo=i=>i,an=mr.trustedTypes,qo=an?an.createPolicy("lit-html",{createHTML:i=>i}):void 0,ms="$lit$",Xe=`lit$${Math.random().toFixed(9).slice(2)}$`,fs="?"+Xe,Id=`<${fs}>`,It=mr.document===void 0?{createTreeWalker:()=>({})}:document,fi=()=>It.createComment(""),gi=i=>i===null||typeof i!="object"&&typeof i!="function",gs=Array.isArray,Qo=i=>gs(i)||typeof i?.[Symbol.iterator]=="function",us=`[ 	
\f\r]`,mi=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Ko=/-->/g,Yo=/>/g,Dt=RegExp(`>|${us}(?:([^\\s"'>=/]+)(${us}*=${us}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Jo=/'/g,Xo=/"/g,ea=/^(?:script|style|textarea|title)$/i,bs=i=>(e,...t)=>({_$litType$:i,strings:e,values:t}),ta=bs(1),nh=bs(2),sh=bs(3),F=Symbol.for("lit-noChange"),_=Symbol.for("lit-nothing"),Zo=new WeakMap,Nt=It.createTreeWalker(It,129);function ra(i,e){if(!gs(i)||!i.hasOwnProperty("raw"))throw Error("invalid template strings array");return qo!==void 0?qo.createHTML(e):e}var ia=(i,e)=>{let t=i.length-1,r=[],n,o=e===2?"<svg>":e===3?"<math>":"",a=mi;for(let d=0;d<t;d++){let l=i[d],m,f,b=-1,w=0;for(;w<l.length&&(a.lastIndex=w,f=a.exec(l),f!==null);)w=a.lastIndex,a===mi?f[1]==="!--"?a=Ko:f[1]!==void 0?a=Yo:f[2]!==void 0?(ea.test(f[2])&&(n=RegExp("</"+f[2],"g")),a=Dt):f[3]!==void 0&&(a=Dt):a===Dt?f[0]===">"?(a=n??mi,b=-1):f[1]===void 0?b=-2:(b=a.lastIndex-f[2].length,m=f[1],a=f[3]===void 0?Dt:f[3]==='"'?Xo:Jo):a===Xo||a===Jo?a=Dt:a===Ko||a===Yo?a=mi:(a=Dt,n=void 0);let v=a===Dt&&i[d+1].startsWith("/>")?" ":"";o+=a===mi?l+Id:b>=0?(r.push(m),l.slice(0,b)+ms+l.slice(b)+Xe+v):l+Xe+(b===-2?d:v)}return[ra(i,o+(i[t]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),r]},bi=class i{constructor({strings:e,_$litType$:t},r){let n;this.parts=[];let o=0,a=0,d=e.length-1,l=this.parts,[m,f]=ia(e,t);if(this.el=i.createElement(m,r),Nt.currentNode=this.el.content,t===2||t===3){let b=this.el.content.firstChild;b.replaceWith(...b.childNodes)}for(;(n=Nt.nextNode())!==null&&l.length<d;){if(n.nodeType===1){if(n.hasAttributes())for(let b of n.getAttributeNames())if(b.endsWith(ms)){let w=f[a++],v=n.getAttribute(b).split(Xe),S=/([.?@])?(.*)/.exec(w);l.push({type:1,index:o,name:S[2],strings:v,ctor:S[1]==="."?dn:S[1]==="?"?cn:S[1]==="@"?pn:Ht}),n.removeAttribute(b)}else b.startsWith(Xe)&&(l.push({type:6,index:o}),n.removeAttribute(b));if(ea.test(n.tagName)){let b=n.textContent.split(Xe),w=b.length-1;if(w>0){n.textContent=an?an.emptyScript:"";for(let v=0;v<w;v++)n.append(b[v],fi()),Nt.nextNode(),l.push({type:2,index:++o});n.append(b[w],fi())}}}else if(n.nodeType===8)if(n.data===fs)l.push({type:2,index:o});else{let b=-1;for(;(b=n.data.indexOf(Xe,b+1))!==-1;)l.push({type:7,index:o}),b+=Xe.length-1}o++}}static createElement(e,t){let r=It.createElement("template");return r.innerHTML=e,r}};function Ft(i,e,t=i,r){if(e===F)return e;let n=r!==void 0?t._$Co?.[r]:t._$Cl,o=gi(e)?void 0:e._$litDirective$;return n?.constructor!==o&&(n?._$AO?.(!1),o===void 0?n=void 0:(n=new o(i),n._$AT(i,t,r)),r!==void 0?(t._$Co??(t._$Co=[]))[r]=n:t._$Cl=n),n!==void 0&&(e=Ft(i,n._$AS(i,e.values),n,r)),e}var ln=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:r}=this._$AD,n=(e?.creationScope??It).importNode(t,!0);Nt.currentNode=n;let o=Nt.nextNode(),a=0,d=0,l=r[0];for(;l!==void 0;){if(a===l.index){let m;l.type===2?m=new fr(o,o.nextSibling,this,e):l.type===1?m=new l.ctor(o,l.name,l.strings,this,e):l.type===6&&(m=new hn(o,this,e)),this._$AV.push(m),l=r[++d]}a!==l?.index&&(o=Nt.nextNode(),a++)}return Nt.currentNode=It,n}p(e){let t=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(e,r,t),t+=r.strings.length-2):r._$AI(e[t])),t++}},fr=class i{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,r,n){this.type=2,this._$AH=_,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=r,this.options=n,this._$Cv=n?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=Ft(this,e,t),gi(e)?e===_||e==null||e===""?(this._$AH!==_&&this._$AR(),this._$AH=_):e!==this._$AH&&e!==F&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):Qo(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==_&&gi(this._$AH)?this._$AA.nextSibling.data=e:this.T(It.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:r}=e,n=typeof r=="number"?this._$AC(e):(r.el===void 0&&(r.el=bi.createElement(ra(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===n)this._$AH.p(t);else{let o=new ln(n,this),a=o.u(this.options);o.p(t),this.T(a),this._$AH=o}}_$AC(e){let t=Zo.get(e.strings);return t===void 0&&Zo.set(e.strings,t=new bi(e)),t}k(e){gs(this._$AH)||(this._$AH=[],this._$AR());let t=this._$AH,r,n=0;for(let o of e)n===t.length?t.push(r=new i(this.O(fi()),this.O(fi()),this,this.options)):r=t[n],r._$AI(o),n++;n<t.length&&(this._$AR(r&&r._$AB.nextSibling,n),t.length=n)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let r=Wo(e).nextSibling;Wo(e).remove(),e=r}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},Ht=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,r,n,o){this.type=1,this._$AH=_,this._$AN=void 0,this.element=e,this.name=t,this._$AM=n,this.options=o,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=_}_$AI(e,t=this,r,n){let o=this.strings,a=!1;if(o===void 0)e=Ft(this,e,t,0),a=!gi(e)||e!==this._$AH&&e!==F,a&&(this._$AH=e);else{let d=e,l,m;for(e=o[0],l=0;l<o.length-1;l++)m=Ft(this,d[r+l],t,l),m===F&&(m=this._$AH[l]),a||(a=!gi(m)||m!==this._$AH[l]),m===_?e=_:e!==_&&(e+=(m??"")+o[l+1]),this._$AH[l]=m}a&&!n&&this.j(e)}j(e){e===_?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},dn=class extends Ht{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===_?void 0:e}},cn=class extends Ht{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==_)}},pn=class extends Ht{constructor(e,t,r,n,o){super(e,t,r,n,o),this.type=5}_$AI(e,t=this){if((e=Ft(this,e,t,0)??_)===F)return;let r=this._$AH,n=e===_&&r!==_||e.capture!==r.capture||e.once!==r.once||e.passive!==r.passive,o=e!==_&&(r===_||n);n&&this.element.removeEventListener(this.name,this,r),o&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},hn=class{constructor(e,t,r){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(e){Ft(this,e)}},na={M:ms,P:Xe,A:fs,C:1,L:ia,R:ln,D:Qo,V:Ft,I:fr,H:Ht,N:cn,U:pn,B:dn,F:hn},Fd=mr.litHtmlPolyfillSupport;Fd?.(bi,fr),(mr.litHtmlVersions??(mr.litHtmlVersions=[])).push("3.3.3");var _s=(i,e,t)=>{let r=t?.renderBefore??e,n=r._$litPart$;if(n===void 0){let o=t?.renderBefore??null;r._$litPart$=n=new fr(e.insertBefore(fi(),o),o,void 0,t??{})}return n._$AI(i),n};var te={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},H=i=>(...e)=>({_$litDirective$:i,values:e}),I=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,r){this._$Ct=e,this._$AM=t,this._$Ci=r}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}};var Hd={},M=H(class extends I{constructor(){super(...arguments),this.ot=Hd}render(i,e){return e()}update(i,[e,t]){if(Array.isArray(e)){if(Array.isArray(this.ot)&&this.ot.length===e.length&&e.every((r,n)=>r===this.ot[n]))return F}else if(this.ot===e)return F;return this.ot=Array.isArray(e)?Array.from(e):e,this.render(e,t)}});var{I:Gd}=na,sa=i=>i;var un=i=>i.strings===void 0,oa=()=>document.createComment(""),gr=(i,e,t)=>{let r=i._$AA.parentNode,n=e===void 0?i._$AB:e._$AA;if(t===void 0){let o=r.insertBefore(oa(),n),a=r.insertBefore(oa(),n);t=new Gd(o,a,i,i.options)}else{let o=t._$AB.nextSibling,a=t._$AM,d=a!==i;if(d){let l;t._$AQ?.(i),t._$AM=i,t._$AP!==void 0&&(l=i._$AU)!==a._$AU&&t._$AP(l)}if(o!==n||d){let l=t._$AA;for(;l!==o;){let m=sa(l).nextSibling;sa(r).insertBefore(l,n),l=m}}}return t},at=(i,e,t=i)=>(i._$AI(e,t),i),Vd={},br=(i,e=Vd)=>i._$AH=e,aa=i=>i._$AH,mn=i=>{i._$AR(),i._$AA.remove()};var _i=(i,e)=>{let t=i._$AN;if(t===void 0)return!1;for(let r of t)r._$AO?.(e,!1),_i(r,e);return!0},fn=i=>{let e,t;do{if((e=i._$AM)===void 0)break;t=e._$AN,t.delete(i),i=e}while(t?.size===0)},la=i=>{for(let e;e=i._$AM;i=e){let t=e._$AN;if(t===void 0)e._$AN=t=new Set;else if(t.has(i))break;t.add(i),Ud(e)}};function jd(i){this._$AN!==void 0?(fn(this),this._$AM=i,la(this)):this._$AM=i}function Bd(i,e=!1,t=0){let r=this._$AH,n=this._$AN;if(n!==void 0&&n.size!==0)if(e)if(Array.isArray(r))for(let o=t;o<r.length;o++)_i(r[o],!1),fn(r[o]);else r!=null&&(_i(r,!1),fn(r));else _i(this,i)}var Ud=i=>{i.type==te.CHILD&&(i._$AP??(i._$AP=Bd),i._$AQ??(i._$AQ=jd))},gn=class extends I{constructor(){super(...arguments),this._$AN=void 0}_$AT(e,t,r){super._$AT(e,t,r),la(this),this.isConnected=e._$AU}_$AO(e,t=!0){e!==this.isConnected&&(this.isConnected=e,e?this.reconnected?.():this.disconnected?.()),t&&(_i(this,e),fn(this))}setValue(e){if(un(this._$Ct))this._$Ct._$AI(e,this);else{let t=[...this._$Ct._$AH];t[this._$Ci]=e,this._$Ct._$AI(t,this,0)}}disconnected(){}reconnected(){}};var L=()=>new ys,ys=class{},ws=new WeakMap,R=H(class extends gn{render(i){return _}update(i,[e]){let t=e!==this.G;return t&&this.rt(void 0),(t||this.lt!==this.ct)&&(this.G=e,this.ht=i.options?.host,this.rt(this.ct=i.element)),_}rt(i){if(this.G!==void 0)if(this.isConnected||(i=void 0),typeof this.G=="function"){let e=this.ht??globalThis,t=ws.get(e);t===void 0&&(t=new WeakMap,ws.set(e,t)),t.get(this.G)!==void 0&&this.G.call(this.ht,void 0),t.set(this.G,i),i!==void 0&&this.G.call(this.ht,i)}else this.G.value=i}get lt(){return typeof this.G=="function"?ws.get(this.ht??globalThis)?.get(this.G):this.G?.value}disconnected(){this.lt===this.ct&&this.rt(void 0)}reconnected(){this.rt(this.ct)}});var da=["menu","narration","stage","pseudocode","code","memory","timeline","controls","transport"],wi=({panels:i})=>i.has("menu")||i.has("controls"),_r=({frame:i,panels:e,isEditing:t})=>e.has("code")&&!t&&i?.stepCode||void 0;var Gt=["story","steps","cycles"];var yi,vs=class extends I{constructor(){super(...arguments);h(this,yi)}render(t){return t===s(this,yi)?F:(u(this,yi,t),document.createTextNode(t))}};yi=new WeakMap;var zd=H(vs);function ca(i){return Array.isArray(i)?i.map(ca):typeof i=="string"||typeof i=="number"?zd(String(i)):i}var xs=class extends I{render(e){return[ca(e)]}update(e,[t]){return e.type===te.CHILD?this.render(t):t}},Wd=H(xs);function g(i,...e){return ta(i,...e.map(t=>Wd(t)))}var $s=class extends I{render(e,t){return _}update({element:e},[t,r]){let{style:n}=e;return n.getPropertyValue(t)!==String(r)&&n.setProperty(t,String(r)),_}},Re=H($s),Ss=class extends I{render(e){return _}update({parentNode:e},[t]){if(e.nodeName!=="SELECT")throw new Error("selectValue must be in the template of its <select>");let r=e;return t===void 0?r.selectedIndex=-1:(r.value!==t||r.selectedIndex<0)&&(r.value=t),_}},pe=H(Ss);var qd={start:"M4 3v10M13 3 6.5 8l6.5 5z",play:"m4.5 3 7 5-7 5z",pause:"M5 3v10M11 3v10",back:"m10 3-5 5 5 5",forward:"m6 3 5 5-5 5",down:"M8 2.5v10M4 9l4 4 4-4",up:"M8 13.5v-10M4 7l4-4 4 4",plus:"M8 3v10M3 8h10",minus:"M3 8h10",fit:"M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",close:"m4 4 8 8M12 4l-8 8",moon:"M13.5 9.5A6 6 0 1 1 6.5 2.5a5 5 0 0 0 7 7z"};function N(i,e){return g`
    <svg class=${e??_} viewBox="0 0 16 16" aria-hidden="true"><path d=${qd[i]} /></svg>`}function j(i){return i.map(({value:e,label:t,title:r})=>g`<option value=${e} title=${r??_}>${t}</option>`)}function D(i){return({currentTarget:e})=>i(e.value)}function bn(i){return({currentTarget:e})=>i(e.checked)}function wr(i,e,t){return i.map((r,n)=>g`
      <button type="button" aria-pressed=${n===e}
        @click=${()=>t(n)}>${r}</button>`)}function qe(){return g`
    <form method="dialog">
      <button type="submit" class="close" aria-label="Close">${N("close")}</button>
    </form>`}var yr=i=>i.toLocaleString("en");var Kd={story:"Story",steps:"Machine steps",cycles:"Cycles"},Yd={.25:"\xBC",.5:"\xBD"},As=({panels:i})=>i.has("controls")||i.has("transport");function pa(i,e,t){return g`
    <div id="controls" ?hidden=${!As(i)}>${Jd(i,t)}${Zd(i,e,t)}</div>`}function Jd({frame:i,panels:e,isPlaying:t},{go:r,togglePlay:n}){let{atStart:o=_,atEnd:a=_}=i??{};return g`
    <div id="transport" class="row">
      <button type="button" id="start" aria-label="To the start" title="To the start (Home)" aria-disabled=${o}
        @click=${()=>r("start")}>${N("start")}</button>
      <button type="button" id="previous" aria-disabled=${o}
        @click=${()=>r("back")}>${N("back")}Back</button>
      <button type="button" id="play" ?hidden=${!e.has("controls")} @click=${n}>
        ${t?N("pause"):N("play","filled")}
        <span id="play-label">${t?"Pause":"Play"}</span>
      </button>
      <button type="button" id="next" class="primary" aria-disabled=${a}
        @click=${()=>r("forward")}>Next${N("forward")}</button>
      <span id="press">${i&&Xd(i)}</span>
    </div>`}function Xd({explanation:i,score:e}){if(!i)return e?`${e.made} of ${e.moves} moves made, ${e.right} right`:"";let[t,r]=i;return t===0?`${r} ${r===1?"scene":"scenes"}`:`${t} of ${r}`}function ks(i,e){return g`
    <button type="button" id="into" title="Open what was just told, in more detail (↓)"
      aria-disabled=${i?.detail==="cycles"} @click=${()=>e("into")}>How?${N("down")}</button>
    <button type="button" id="out" title="Back to the step or the idea that this is part of (↑)"
      @click=${()=>e("out")}>Out${N("up")}</button>`}function Zd({frame:i,panels:e},{speed:t,offeredSpeeds:r},{host:n,go:o}){let a=Gt.map(f=>Kd[f]),d=f=>o({detail:Gt[f]??"story"}),l=r.map(f=>({value:String(f),label:`${Yd[f]??f}\xD7 speed`})),m=f=>f==="1"?n.removeAttribute("speed"):n.setAttribute("speed",f);return g`
    <div id="depth" class="row" ?hidden=${!e.has("controls")}>
      ${ks(i,o)}
      <div id="details">${i&&wr(a,Gt.indexOf(i.detail),d)}</div>
      <select id="speed" aria-label="Speed" @change=${D(m)}>
        ${j(l)}${pe(String(t))}
      </select>
    </div>`}function vi(i,e={},...t){let r=Object.assign(document.createElement(i),e);return r.append(...t),r}function _n(i,e=globalThis){let t=new e.CSSStyleSheet;return t.replaceSync(i),t}function wn(i,e){let t=URL.createObjectURL(new Blob(e,{type:"application/octet-stream"}));vi("a",{href:t,download:i}).click(),setTimeout(()=>URL.revokeObjectURL(t),6e4)}function lt(i){let[e,t]=[2166136261,19088743];for(let r=0;r<i.length;r++)e=Math.imul(e^i.charCodeAt(r),16777619),t=Math.imul(t^i.charCodeAt(i.length-1-r),16777619);return[e>>>0,t>>>0,i.length].map(r=>r.toString(36)).join("-")}var dt="pram-mst:";function ct(i){try{return localStorage.getItem(dt+i)}catch{return null}}function Ee(i,e){try{return e===null?localStorage.removeItem(dt+i):localStorage.setItem(dt+i,e),!0}catch{return!1}}function vr(){try{return Object.keys(localStorage).filter(e=>e.startsWith(dt)).map(e=>e.slice(dt.length))}catch{return[]}}function ha(i,e,t){if(Ee(e,t))return i!==void 0&&Ee(i,null),!0;let r=i===void 0?null:ct(i);if(i===void 0||r===null)return!1;let n=e.length+t.length-i.length-r.length;return Ee(i,r+" ".repeat(Math.max(n,0)))?(Ee(i,null),Ee(e,t)?!0:(Ee(i,r),!1)):!1}function ua(i,e,t){addEventListener("storage",({key:r})=>(r===null||r.startsWith(dt+i))&&e(),{signal:t}),addEventListener("pageshow",({persisted:r})=>r&&e(),{signal:t})}function ma(i){try{return sessionStorage.getItem(dt+i)}catch{return null}}function fa(i,e){try{sessionStorage.setItem(dt+i,e)}catch{}}function yn(i){try{return JSON.parse(ct(i)??"")??void 0}catch{return}}var Ts=()=>Array.from(crypto.getRandomValues(new Uint32Array(2)),i=>i.toString(36)).join(""),vn=({revision:i})=>Number.parseInt(i,10),xn=(i,e)=>JSON.stringify(i)===JSON.stringify(e),Pe,pt,ht,Me,$r,k,Ze,$n,Sn,ga,xr,An,Sr=class{constructor(e,t=()=>!0){h(this,k);h(this,Pe);h(this,pt);h(this,ht);h(this,Me,new Map);h(this,$r,new Map);u(this,Pe,e),u(this,pt,`records/${e.name}/`),u(this,ht,t)}all(){return c(this,k,Sn).call(this)}get(e){return this.all().find(t=>t.id===e)}latest({id:e,revision:t}){return c(this,k,$n).call(this,t)??this.get(e)}add(e){return c(this,k,An).call(this,{id:Ts(),revision:`1-${Ts()}`,added:Date.now(),value:e})}save(e,t){if(xn(t,e.value))return{record:e};let r=c(this,k,$n).call(this,e.revision);if(r){let o=s(this,Me).delete(c(this,k,Ze).call(this,r))?r.replaces:c(this,k,Ze).call(this,r);return r.copyOf!==e.id?{record:c(this,k,xr).call(this,r,t,o)}:{record:c(this,k,xr).call(this,r,s(this,Pe).asCopy(t),o),conflict:"changed"}}let n=this.get(e.id);return n?xn(t,n.value)?{record:n}:xn(e.value,n.value)?this.save(n,t):{record:this.add(s(this,Pe).asCopy(t)),conflict:"changed"}:{record:c(this,k,xr).call(this,e,t),conflict:"deleted"}}remove({revision:e}){let t=c(this,k,$n).call(this,e);if(!t)return!1;for(let n of c(this,k,Sn).call(this).filter(({copyOf:o})=>o===t.id))c(this,k,xr).call(this,n,n.value,c(this,k,Ze).call(this,n));let r=s(this,Me).delete(c(this,k,Ze).call(this,t))?t.replaces:c(this,k,Ze).call(this,t);return r!==void 0&&Ee(r,null),!0}restore(e){let t=this.get(e.id);return t?xn(t.value,e.value)?t:this.add(s(this,Pe).asCopy(e.value)):c(this,k,xr).call(this,e,e.value)}migrate(e,t,r,n){if([...s(this,Me).values()].some(({replaces:d})=>d===e))return;let o=`0-${lt(JSON.stringify([t,r]))}`,a=c(this,k,An).call(this,{id:t,revision:o,added:n,value:r,replaces:e});a.isRefused&&s(this,Me).set(c(this,k,Ze).call(this,a),{...a,isRefused:!1})}follow(e,t){ua(s(this,pt),()=>s(this,ht).call(this)&&e(),t)}};Pe=new WeakMap,pt=new WeakMap,ht=new WeakMap,Me=new WeakMap,$r=new WeakMap,k=new WeakSet,Ze=function({revision:e}){return s(this,pt)+e},$n=function(e){return c(this,k,Sn).call(this).find(t=>t.revision===e)},Sn=function(){for(let[a,d]of s(this,Me))vn(d)===0&&ct(d.replaces??"")===null&&s(this,Me).delete(a);let e=s(this,ht).call(this)?vr().filter(a=>a.startsWith(s(this,pt))):[];u(this,$r,new Map(e.map(a=>[a,s(this,$r).get(a)??c(this,k,ga).call(this,a)])));let t=[...new Map([...s(this,$r),...s(this,Me)]).values()].flatMap(a=>a??[]),r=new Set(t.map(({replaces:a})=>a)),n=new Set;return t.filter(a=>!r.has(c(this,k,Ze).call(this,a))).sort((a,d)=>vn(d)-vn(a)||(a.revision<d.revision?-1:1)).map(a=>{let{id:d,revision:l,value:m}=a;return n.has(d)?{...a,id:l,copyOf:d,value:s(this,Pe).asCopy(m)}:(n.add(d),a)}).sort((a,d)=>a.added-d.added||(a.id<d.id?-1:1))},ga=function(e){try{let{version:t,id:r,added:n,value:o,replaces:a}=JSON.parse(ct(e)??"");return t!==s(this,Pe).version||typeof r!="string"||!s(this,Pe).isValid(o)?void 0:{id:r,revision:e.slice(s(this,pt).length),added:Number(n),value:o,replaces:a,isRefused:!1}}catch{return}},xr=function(e,t,r){return c(this,k,An).call(this,{id:e.id,revision:`${vn(e)+1}-${Ts()}`,added:e.added,value:t,replaces:r})},An=function(e){let{id:t,added:r,value:n,replaces:o}=e,a=c(this,k,Ze).call(this,e),d=JSON.stringify({version:s(this,Pe).version,id:t,added:r,replaces:o,value:n}),l=s(this,ht).call(this)&&ha(o,a,d),m={...e,isRefused:s(this,ht).call(this)&&!l};return l||s(this,Me).set(a,m),m};var Qd={name:"draft",version:2,isValid:({place:i,text:e})=>typeof i=="string"&&typeof e=="string",asCopy:i=>i},ba="drafts/",_a="drafts",Tr="under \u201CYour graph\u2026\u201D, in \u201CUnfinished texts\u201D",ec="This text cannot be kept in the browser, whose storage is full or blocked. Copy it before you leave.",tc=`This text was also changed in another tab. Both versions are ${Tr}.`,Ar,Vt,Tn,wa,kn=class{constructor(e){h(this,Tn);ee(this,"records");h(this,Ar);h(this,Vt,new Set(ma(_a)?.split(" ")));this.records=new Sr(Qd,e),u(this,Ar,e)}all(){return s(this,Ar).call(this)&&c(this,Tn,wa).call(this),this.records.all()}at(e){let t=this.all().filter(({value:r})=>r.place===e);return t.reverse(),t.find(r=>this.isOwn(r))??t.find(({value:r})=>!r.isSetAside)}isOwn({id:e}){return s(this,Vt).has(e)}setOwn({id:e},t){t?s(this,Vt).add(e):s(this,Vt).delete(e),s(this,Ar).call(this)&&fa(_a,[...s(this,Vt)].join(" "))}};Ar=new WeakMap,Vt=new WeakMap,Tn=new WeakSet,wa=function(){for(let e of vr().filter(t=>t.startsWith(ba))){let{version:t,text:r}=yn(e)??{},n=e.slice(ba.length);t===1&&typeof r=="string"&&this.records.migrate(e,encodeURI(n),{place:n,text:r},0)}};var Le,ut,U,jt,mt,Rs,Es,kr=class{constructor(e,t){h(this,mt);h(this,Le);h(this,ut);h(this,U);h(this,jt,!1);u(this,Le,e),u(this,ut,t)}holds({id:e,value:t}){return e===s(this,U)?.id&&t.text===s(this,U).value.text}get warning(){return s(this,U)?.isRefused?ec:s(this,U)&&s(this,jt)?tc:""}resume(e=s(this,Le).at(s(this,ut))){return u(this,U,e),u(this,jt,!1),e?.value.text}keep(e){let t=s(this,Le),r={place:s(this,ut),text:e};if(s(this,U)&&!t.isOwn(s(this,U))&&this.setAside(),e.trim()===""){this.finish();return}let n=c(this,mt,Rs).call(this),{record:o,conflict:a}=n?t.records.save(n,r):{record:t.records.add(r)};a==="changed"&&u(this,jt,!0),u(this,U,o),t.setOwn(o,!0)}moveTo(e){e!==s(this,ut)&&(u(this,ut,e),s(this,U)&&this.keep(s(this,U).value.text))}finish(){let e=c(this,mt,Es).call(this);e&&s(this,Le).records.remove(e)}setAside(){let e=s(this,U)!==void 0&&s(this,Le).isOwn(s(this,U)),t=c(this,mt,Es).call(this);if(!t)return!1;let{records:r}=s(this,Le),n=e||r.latest(t)?.revision===t.revision;return n&&r.save(t,{...t.value,isSetAside:!0}),n}};Le=new WeakMap,ut=new WeakMap,U=new WeakMap,jt=new WeakMap,mt=new WeakSet,Rs=function(){let e=s(this,U),t=e&&s(this,Le).records.latest(e);return t?.value.text===e?.value.text?t:e},Es=function(){let e=c(this,mt,Rs).call(this);return e&&s(this,Le).setOwn(e,!1),u(this,U,void 0),u(this,jt,!1),e};var Bt,xi,Y=class{constructor(e,t){h(this,Bt);h(this,xi);u(this,Bt,e),u(this,xi,t)}get state(){return s(this,Bt)}setState(e){u(this,Bt,{...s(this,Bt),...e}),s(this,xi).call(this)}};Bt=new WeakMap,xi=new WeakMap;var Qe="Your graph",rc={name:"graph",version:2,isValid:({name:i,link:e})=>typeof i=="string"&&typeof e=="string",asCopy:({name:i,link:e})=>({name:`${i} (other version)`,link:e})},ya="graphs/",Ps="graph",va="single",xa="migrated",z,Si,Ce,he,_e,Ms,$i,$a,Rn=class{constructor(e,t={onChange(){},warn(){}}){h(this,_e);h(this,z);h(this,Si);h(this,Ce);h(this,he);u(this,z,new Sr(rc,e)),u(this,Si,e),u(this,Ce,t)}all(){return s(this,Si).call(this)&&c(this,_e,$a).call(this),s(this,z).all()}kept(e){let t=this.all(),r=e?[e]:[va,ct(xa)];return t.find(({value:n})=>r.includes(lt(n.link)))??t.find(({id:n})=>r.includes(n))}holding(e){let t=this.all().filter(({value:r})=>r.link===e);return t.find(({id:r})=>r===s(this,he)?.id)??t[0]}opened(e){return s(this,he)?.value.link===e?s(this,he):void 0}open(e){u(this,he,e)}bring(e,t){this.holding(e)?u(this,he,void 0):this.add(e,t)}add(e,t){let r=new Set(this.all().map(({value:o})=>o.name)),n=t;for(let o=2;r.has(n);o++)n=`${t} ${o}`;return u(this,he,s(this,z).add({name:n,link:e})),c(this,_e,$i).call(this,s(this,he))}edit(e,t){let r=s(this,z).latest(e),n=r?.id===e.id&&r.value.link===e.value.link?r:e,o=r?.id===e.id?r:e,{record:a,conflict:d}=s(this,z).save(n,{name:o.value.name,link:t});return d==="changed"&&c(this,_e,Ms).call(this,o,a),d==="deleted"&&s(this,Ce).warn("conflict",`\u201C${a.value.name}\u201D had been deleted. Your change put it back in the list.`),u(this,he,a),c(this,_e,$i).call(this,a)}rename(e,t){let r=s(this,z).latest(e);return r&&c(this,_e,$i).call(this,s(this,z).save(r,{name:t,link:r.value.link}).record),r!==void 0}remove(e){let t=s(this,z).remove(e);return t&&s(this,Ce).warn(e.id),s(this,Ce).onChange(),t}restore(e){c(this,_e,$i).call(this,s(this,z).restore(e))}follow(e){s(this,z).follow(()=>{let t=s(this,he),r=t&&s(this,z).latest(t);t&&r&&r.id!==t.id&&(u(this,he,r),c(this,_e,Ms).call(this,t,r)),s(this,Ce).onChange()},e)}};z=new WeakMap,Si=new WeakMap,Ce=new WeakMap,he=new WeakMap,_e=new WeakSet,Ms=function(e,t){let r=`\u201C${e.value.name}\u201D was also changed in another tab, so both versions are in the list.`;s(this,Ce).warn("conflict",`${r} The one from this tab is \u201C${t.value.name}\u201D.`)},$i=function(e){let t=`\u201C${e.value.name}\u201D cannot be kept in the browser, whose storage is full or blocked.`;return s(this,Ce).warn(e.id,e.isRefused?`${t} To keep it as a file, use Edit and then Save as\u2026`:void 0),s(this,Ce).onChange(),e},$a=function(){for(let r of vr().filter(n=>n.startsWith(ya))){let{version:n,name:o,link:a,added:d}=yn(r)??{};n!==1||typeof o!="string"||typeof a!="string"||s(this,z).migrate(r,r.slice(ya.length),{name:o,link:a},Number(d)||0)}let e=ct(Ps)?.trim();if(!e)return;let t=lt(e);s(this,z).get(t)?.value.link===e&&Ee(xa,t)?Ee(Ps,null):s(this,z).migrate(Ps,va,{name:Qe,link:e},0)};var Rr,ue,Er,Ai,Pr,Mr,En=class{constructor(e,{link:t,attributes:r,impliedExample:n}){h(this,Rr);h(this,ue);h(this,Er,!1);h(this,Ai,[]);h(this,Pr,[]);h(this,Mr);u(this,Rr,e),u(this,ue,e.opened(t));let o=s(this,ue)??e.holding(t);u(this,Mr,o?.id??(t?lt(t):`example ${r.example||n}`))}get place(){return s(this,Mr)}store(e,t,r){r!=="undo"&&r!=="redo"&&u(this,Pr,[]),t&&!s(this,Er)?((r==="undo"?s(this,Pr):s(this,Ai)).push(s(this,ue)),u(this,ue,void 0)):!t&&s(this,Er)&&(r==="undo"&&u(this,ue,s(this,Ai).pop()),r==="redo"&&u(this,ue,s(this,Pr).pop())),u(this,Er,t),t||u(this,ue,s(this,ue)?s(this,Rr).edit(s(this,ue),e):s(this,Rr).add(e,Qe)),u(this,Mr,s(this,ue)?.id??lt(e))}};Rr=new WeakMap,ue=new WeakMap,Er=new WeakMap,Ai=new WeakMap,Pr=new WeakMap,Mr=new WeakMap;var W=H(class extends I{constructor(i){if(super(i),i.type!==te.PROPERTY&&i.type!==te.ATTRIBUTE&&i.type!==te.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!un(i))throw Error("`live` bindings can only contain a single expression")}render(i){return i}update(i,[e]){if(e===F||e===_)return e;let t=i.element,r=i.name;if(i.type===te.PROPERTY){if(e===t[r])return F}else if(i.type===te.BOOLEAN_ATTRIBUTE){if(!!e===t.hasAttribute(r))return F}else if(i.type===te.ATTRIBUTE&&t.getAttribute(r)===e+"")return F;return br(i),e}});function Sa(i,e,t){let{edit:r}=t,n=i.fieldName!==void 0,o=({currentTarget:m})=>{m.getRootNode().activeElement!==m&&t.leaveField()},a=i.textError!==void 0,d=[i.remark,...a?[i.textError,i.draftWarning]:i.warnings],l=({currentTarget:m})=>{let f=m;t.save(f.value),f.selectedIndex=0};return g`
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
          <input id="label" autocomplete="off" ?disabled=${!n} ${R(e)}
            .value=${W(i.typedValue??i.fieldValue)}
            @input=${D(t.typeField)} @keydown=${t.pressInField} @blur=${o} />
        </label>
        <button type="button" id="delete" ?disabled=${!n} @click=${()=>r("delete")}>Delete</button>
        <span class="spacer"></span>
        <select id="save" aria-label="Save the graph" @change=${l}>
          <option disabled selected>Save as…</option>
          <option value="edges">Edge list</option>
          <option value="dot">DOT</option>
          <option value="json">JSON</option>
        </select>
      </div>
      <textarea id="editor-text" aria-label="The graph as text" spellcheck="false" .value=${W(i.text)}
        @input=${D(t.typeText)}></textarea>
      <p id="editor-error" role="alert">${d.filter(Boolean).join(`
`)}</p>
      <p id="editor-draft" ?hidden=${!a}>
        Once corrected, these lines replace the graph in the picture.
        <button type="button" class="link" @click=${t.setTextAside}>Set them aside</button>
      </p>
    </section>`}var ic={n:"addVertex",l:"addLoop",Delete:"delete",Backspace:"delete",Escape:"deselect",ArrowLeft:{nudge:[-1,0]},ArrowRight:{nudge:[1,0]},ArrowUp:{nudge:[0,-1]},ArrowDown:{nudge:[0,1]}},nc={edges:"graph.txt",dot:"graph.dot",json:"graph.json"},sc=400,Aa={isOpen:!1,hint:"",fieldValue:"",text:"",warnings:[],canUndo:!1,canRedo:!1},Lr,ft,Ut,se,gt,zt,On,A,Ls,Pn,Mn,Cs,ka,ki,Ta,Os,Ln,Ds,Cn=class extends Y{constructor(t,r){super(Aa,t.update);h(this,A);h(this,Lr);h(this,ft);h(this,Ut,L());h(this,se);h(this,gt);h(this,zt,!1);h(this,On,{edit:t=>c(this,A,Ls).call(this,t),typeField:t=>this.setState({typedValue:t,remark:void 0}),pressInField:t=>c(this,A,ka).call(this,t),leaveField:()=>c(this,A,ki).call(this),typeText:t=>c(this,A,Ta).call(this,t),setTextAside:()=>c(this,A,Ds).call(this),save:t=>{c(this,A,Mn).call(this),s(this,se)&&wn(nc[t],[s(this,se).editor.save(t)])},close:()=>this.close()});u(this,Lr,t),u(this,ft,r);let n=o=>{let[a]=o.composedPath();u(this,zt,!1),a!==s(this,Ut).value&&c(this,A,ki).call(this),a instanceof HTMLCanvasElement&&c(this,A,Os).call(this)};t.host.addEventListener("pointerdown",n,{capture:!0})}get isOpen(){return this.state.isOpen}get hint(){return this.state.hint}open(){let{runs:t,canvases:r,notice:n,graphStore:o,draftStore:a}=s(this,ft),d=t.run();if(!d)return;let l=new En(o,d),m=new kr(a,l.place);r.editor=new cr(d.viewer),u(this,se,{editor:r.editor,entry:l,draft:m,revision:0}),n.warn("editor"),this.setState({isOpen:!0}),this.sync();let f=m.resume();f!==void 0&&(this.setState({text:f}),c(this,A,Ln).call(this)),s(this,Lr).focus()}close(){let t=s(this,se);if(!t)return;let{runs:r,canvases:n,notice:o}=s(this,ft);c(this,A,Mn).call(this);let{textError:a,remark:d}=this.state,l=t.draft.warning||`They are kept ${Tr}.`,m=`The lines that you typed are not in the graph, because of an error (${a}). ${l}`;o.warn("editor",[d,a&&m].filter(Boolean).join(`
`)),u(this,se,void 0),n.editor=void 0,t.editor.free(),this.setState({...Aa,textError:void 0,draftWarning:void 0,remark:void 0}),n.repaint(),r.refresh()}handleKey({key:t,ctrlKey:r,metaKey:n,shiftKey:o}){let d=r||n?{z:o?"redo":"undo",y:"redo"}[t.toLowerCase()]:ic[t];return t==="F2"?c(this,A,Cs).call(this,!1):d&&c(this,A,Ls).call(this,d),t==="F2"||d!==void 0}sync(t){let r=s(this,se);if(!r)return;let{revision:n,text:o,tree:a,hint:d,field:l,warnings:m,canUndo:f,canRedo:b}=r.editor.state(),[w,v=""]=l??[],S=n!==r.revision,B=typeof t=="object"&&"label"in t,Xi=typeof t=="object"&&"text"in t||this.state.textError!==void 0;if(r.revision=n,this.setState({hint:d,fieldName:w,fieldValue:v,warnings:m,canUndo:f,canRedo:b,...!Xi&&{text:o}}),S&&!B&&w==="Weight"&&c(this,A,Cs).call(this,!0),S){let bo=r.editor.link();r.entry.store(bo,o==="",t),r.draft.moveTo(r.entry.place),s(this,ft).runs.runGraph(bo,m,a).catch(()=>{})}s(this,ft).canvases.repaint()}template(){return M([this.state],()=>Sa(this.state,s(this,Ut),s(this,On)))}};Lr=new WeakMap,ft=new WeakMap,Ut=new WeakMap,se=new WeakMap,gt=new WeakMap,zt=new WeakMap,On=new WeakMap,A=new WeakSet,Ls=function(t){c(this,A,Mn).call(this),this.setState({remark:void 0}),t==="clear"&&this.state.textError!==void 0&&c(this,A,Ds).call(this);let r=c(this,A,Pn).call(this,t);r===void 0?this.sync(t):this.setState({remark:r})},Pn=function(t){try{s(this,se)?.editor.edit(t);return}catch(r){return ne(r)}},Mn=function(){c(this,A,ki).call(this),c(this,A,Os).call(this)},Cs=function(t){s(this,Ut).value?.focus(),s(this,Ut).value?.select(),u(this,zt,t)},ka=function(t){let{key:r,ctrlKey:n,metaKey:o,isComposing:a}=t;if(a)return;let d=(n||o)&&/^[zy]$/i.test(r),l=this.state.typedValue===void 0&&(d||r==="Delete"&&s(this,zt));u(this,zt,!1),!(r!=="Enter"&&r!=="Escape"&&!l)&&(t.preventDefault(),r==="Escape"&&this.setState({typedValue:void 0}),c(this,A,ki).call(this),s(this,Lr).focus(),l&&this.handleKey(t))},ki=function(){let{typedValue:t,fieldName:r="",fieldValue:n}=this.state;if(t===void 0)return;let o=c(this,A,Pn).call(this,{label:t}),a=o&&`The ${r.toLowerCase()} stays \u201C${n}\u201D: ${o}.`;this.setState({typedValue:void 0,remark:a}),this.sync({label:t})},Ta=function(t){let r=s(this,se)?.draft;r?.keep(t),this.setState({text:t,draftWarning:r?.warning,remark:void 0}),clearTimeout(s(this,gt)),u(this,gt,setTimeout(()=>c(this,A,Ln).call(this),sc))},Os=function(){s(this,gt)!==void 0&&c(this,A,Ln).call(this)},Ln=function(){clearTimeout(s(this,gt)),u(this,gt,void 0);let t={text:this.state.text},r=c(this,A,Pn).call(this,t);r===void 0&&s(this,se)?.draft.finish(),this.setState({textError:r,draftWarning:s(this,se)?.draft.warning}),r===void 0&&this.sync(t)},Ds=function(){s(this,se)?.draft?.setAside();let r=`The lines that you typed are now ${Tr}.`;this.setState({textError:void 0,draftWarning:void 0,remark:r}),this.sync()};var Ra=i=>i.querySelector('script[type="text/plain"]')?.textContent,Ea=i=>i.querySelector('script[type="text/x-pram"]')?.textContent,Ns=i=>i.hasAttribute("program")||Ea(i)!==void 0;function Is(i){let e=Ea(i)?.replace(/^\s*\n/,"").trimEnd();return i.getAttribute("program")??(e===void 0?null:Mo(e))}function bt(i){return i.hasAttribute("graph")||i.hasAttribute("src")||Ra(i)!==void 0}function Ti(i,e){let t=i.getAttribute("example");if(t||t===null&&(bt(i)||i.hasAttribute("exercise")))return;let r=Ns(i)?e.playground:e.algorithms.find(({name:o})=>o===(i.getAttribute("algorithm")??"boruvka"));return Qi.some(o=>i.hasAttribute(o))?r?.exampleOfOldAddresses:r?.examples[0]}async function Fs(i){return new Uint8Array(await i.slice(0,Lo()+1).arrayBuffer())}function Dn(i){return i.hasAttribute("example")||i.hasAttribute("graph")?null:i.getAttribute("src")}async function Hs(i,e){let t=await fetch(i,{signal:e}).catch(r=>new Error(ne(r)));if(t instanceof Error||!t.ok)throw new Error(`cannot fetch ${i}: ${t instanceof Error?t.message:`status ${t.status}`}`);return Fs(await t.blob())}function Pa(i,e,t,r,n){let o={...e,algorithm:e.algorithm??"boruvka",program:Is(i)};if(e.exercise!=null&&e.example==null&&!bt(i))return[ot.ofExercise(o)];if(e.example!=null||!bt(i))return[ot.ofExample(o,e.example||t)];let a=e.graph!=null?ce.ofLink(e.graph):ce.read(n??new TextEncoder().encode(Ra(i)),{weight:e.weight});try{let d=[...r,...a.summary().warnings];return[ot.ofGraph({...o,warnings:d},a),e.graph??a.link()]}finally{be(a)}}var Ma=(i,e,t)=>{let r=new Map;for(let n=e;n<=t;n++)r.set(i[n],n);return r},La=H(class extends I{constructor(i){if(super(i),i.type!==te.CHILD)throw Error("repeat() can only be used in text expressions")}dt(i,e,t){let r;t===void 0?t=e:e!==void 0&&(r=e);let n=[],o=[],a=0;for(let d of i)n[a]=r?r(d,a):a,o[a]=t(d,a),a++;return{values:o,keys:n}}render(i,e,t){return this.dt(i,e,t).values}update(i,[e,t,r]){let n=aa(i),{values:o,keys:a}=this.dt(e,t,r);if(!Array.isArray(n))return this.ut=a,o;let d=this.ut??(this.ut=[]),l=[],m,f,b=0,w=n.length-1,v=0,S=o.length-1;for(;b<=w&&v<=S;)if(n[b]===null)b++;else if(n[w]===null)w--;else if(d[b]===a[v])l[v]=at(n[b],o[v]),b++,v++;else if(d[w]===a[S])l[S]=at(n[w],o[S]),w--,S--;else if(d[b]===a[S])l[S]=at(n[b],o[S]),gr(i,l[S+1],n[b]),b++,S--;else if(d[w]===a[v])l[v]=at(n[w],o[v]),gr(i,n[b],n[w]),w--,v++;else if(m===void 0&&(m=Ma(a,v,S),f=Ma(d,b,w)),m.has(d[b]))if(m.has(d[w])){let B=f.get(a[v]),Ji=B!==void 0?n[B]:null;if(Ji===null){let Xi=gr(i,n[b]);at(Xi,o[v]),l[v]=Xi}else l[v]=at(Ji,o[v]),gr(i,n[b],Ji),n[B]=null;v++}else mn(n[w]),w--;else mn(n[b]),b++;for(;v<=S;){let B=gr(i,l[S+1]);at(B,o[v]),l[v++]=B}for(;b<=w;){let B=n[b++];B!==null&&mn(B)}return this.ut=a,br(i,l),F}});var Oe,Wt,_t,Ca,Oa,Da,Cr=class extends Y{constructor(t,r){super({rows:[],message:""},r);h(this,_t);h(this,Oe);h(this,Wt,new Map);u(this,Oe,t)}reload(t=this.state.message){let r=s(this,Oe).all().map(n=>({record:n,isDeleted:!1}));for(let{record:n}of r)s(this,Wt).delete(n.id);for(let n of s(this,Wt).values())r.push({record:n,isDeleted:!0});r.sort(({record:n},{record:o})=>o.added-n.added||(n.id<o.id?1:-1)),this.setState({rows:r,message:t})}template(){let{rows:t,message:r}=this.state,{id:n,title:o}=s(this,Oe),a=({record:d})=>d.id;return g`
      <section id=${n} class="kept" ?hidden=${t.length===0&&!r}>
        <h2>${o}</h2>
        <ul id="${n}-list">${M([t],()=>La(t,a,d=>c(this,_t,Ca).call(this,d)))}</ul>
        <p role="status">${r}</p>
      </section>`}};Oe=new WeakMap,Wt=new WeakMap,_t=new WeakSet,Ca=function({record:t,isDeleted:r}){let n=()=>r?c(this,_t,Da).call(this,t):c(this,_t,Oa).call(this,t);return g`
      <li class=${r?"row deleted":"row"}>
        ${s(this,Oe).label(t,r)}
        ${t.isRefused&&!r?g`<small>not stored</small>`:_}
        <button type="button" ?disabled=${r} @click=${()=>s(this,Oe).open(t)}>Open</button>
        <button type="button" @click=${n}>${r?"Restore":"Delete"}</button>
      </li>`},Oa=function(t){s(this,Wt).set(t.id,t);let n=!s(this,Oe).remove(t)&&s(this,Oe).all().some(({id:o})=>o===t.id);this.reload(n?"Another tab has just changed this one, so it was not deleted.":"")},Da=function(t){s(this,Wt).delete(t.id),s(this,Oe).restore(t),this.reload("")};var oc=200;function Na(i,e,t,r){return new Cr({id:"drafts",title:"Unfinished texts",all:()=>i.all().filter(n=>!e.holds(n)),label:({value:n})=>{let o=n.text.trim().slice(0,oc);return g`<code title=${o}>${o.replace(/\s*\n\s*/g," \xB7 ")}</code>`},open:t,remove:n=>i.records.remove(n),restore:n=>i.records.restore(n)},r)}function Ia(i,e){let t=(n,o)=>{o.value=o.value.trim()||n.value.name;let a=e.rename(n,o.value);r.reload(a?"":`\u201C${n.value.name}\u201D was deleted in another tab, so it was not renamed.`)},r=new Cr({id:"kept",title:"Your graphs",all:()=>e.all(),label:(n,o)=>g`
        <input aria-label="Name of the graph" maxlength="80" ?disabled=${o} .value=${n.value.name}
          @change=${({currentTarget:a})=>t(n,a)} />`,open:i.openStoredGraph,remove:n=>e.remove(n),restore:n=>e.restore(n)},i.update);return r}function Fa(i,e,t){let r=ac(i,e,t),n=(...a)=>r.findIndex(d=>a.includes(d))+1;return{layout:"edges",ends:`${n("from","both")},${n("to","both")}`,weight:String(n("weight")||"none")}}function ac(i,e,t){let r=t==="both"?["from","to"]:t==="from"||t==="to"?["both"]:[],n=i.map((o,a)=>a===e?t:r.includes(o)?"unused":o===t&&t!=="unused"?i[e]??"unused":o);for(let o of["from","to"]){if(n.includes(o)||n.includes("both"))continue;let a=l=>n.findIndex((m,f)=>f!==e&&m===l),d=[a("unused"),a("weight"),e].find(l=>l>=0)??e;n[d]=o}return n}var lc=[{value:"from",label:"from"},{value:"to",label:"to"},{value:"both",label:"both ends"},{value:"weight",label:"weight"},{value:"unused",label:"not used"}],dc=[{value:"edges",label:"an edge"},{value:"matrix",label:"a row of a matrix"},{value:"neighbours",label:"a vertex and its neighbours"}];function Ha(i,e,t){let{preview:r,account:n}=i,o=!n&&r.layout===null&&r.attributes.length===0,a=n?.warnings.map(l=>g`<li>${l}</li>`),d=n?.drawnEdges==null?"":`The first ${n.drawnEdges} edges`;return g`
    <section id="import" aria-label="How it was read" ?hidden=${o}>
      <ul id="import-warnings" aria-live="polite">${a}</ul>
      ${cc(i,t)}
      <div id="import-panes">
        <section id="import-scroller" tabindex="0" aria-label="The rows">${pc(i,t)}</section>
        <figure id="import-figure" ?hidden=${!n}>
          <canvas id="import-picture" role="img" aria-label="The graph that the rows give" ${R(e)}></canvas>
          <figcaption id="import-caption">${d}</figcaption>
        </figure>
      </div>
      <p id="import-summary">${n?.summary}</p>
    </section>`}function cc({preview:i,choices:e},t){let{layout:r,header:n,attributes:o,weight:a}=i,d=[{value:"none",label:"none: all weigh 1"},...o.map(l=>({value:l,label:l}))];return g`
    <div class="row">
      <label id="layout-choice" ?hidden=${r===null}>
        Each row is
        <select id="graph-layout" @change=${D(l=>t({layout:l}))}>
          ${j(dc)}${pe(r??"edges")}
        </select>
      </label>
      <label id="header-choice" ?hidden=${n===null}>
        <input id="graph-header" type="checkbox" .checked=${W(n===!0)}
          @change=${bn(l=>t({...e,header:l}))} />
        The first row is a header
      </label>
      <label id="weight-choice" ?hidden=${o.length===0}>
        The weight is
        <select id="graph-weight" @change=${D(l=>t({weight:l}))}>
          ${j(d)}${pe(o.find(l=>l===a)??"none")}
        </select>
      </label>
    </div>`}function pc({preview:i,choices:e},t){let{layout:r,columns:n,rows:o,more:a}=i,d=n.map(([,w])=>w),l=(w,v)=>g`
      <select aria-label="Role of ${w}" @change=${D(B=>t({...e,...Fa(d,v,B)}))}>
        ${j(lc)}${pe(d[v])}
      </select>`,m=n.map(([w],v)=>g`<th scope="col"><bdi>${w}</bdi>${r==="edges"?l(w,v):_}</th>`),f=o.map(([w,v,S],B)=>g`<tr><th scope="row">${w??B+1}</th>${hc(v,S,d)}</tr>`),b=a>0?g`<tr><td colspan=${d.length+1}><small>and ${a} more</small></td></tr>`:_;return g`
    <table id="import-rows" ?hidden=${n.length===0}>
      <thead><tr><th scope="col">${o[0]?.[0]==null?"edge":"line"}</th>${m}</tr></thead>
      <tbody>${f}${b}</tbody>
    </table>`}function hc(i,e,t){return i===""?t.map((r,n)=>g`<td class=${r}><bdi>${e[n]}</bdi></td>`):g`<td colspan=${t.length}><small>${i}: </small><bdi>${e.join(" ")}</bdi></td>`}function Ga(i,e){let{clientWidth:t,clientHeight:r}=i,n=i.getContext("2d");!n||t===0||(i.width=t*devicePixelRatio,i.height=r*devicePixelRatio,n.scale(devicePixelRatio,devicePixelRatio),n.direction="ltr",e.paint(n,t,r,getComputedStyle(i).colorScheme==="dark"))}var uc=`Oslo Bergen 463
Oslo Trondheim 494
Bergen Trondheim 698`,mc="The file is too large to show here, or is not UTF-8 text. Typing here starts another graph.";function Va({text:i,isFileHidden:e,fileName:t,hasChoices:r,draftWarning:n,error:o,reading:a,families:d},l,m,f){let b=({currentTarget:v})=>{let S=v;S.files?.[0]&&f.openFile(S.files[0]),S.value=""},w=a?.account?.warnings.length?"Run as it was read":"Run on this graph";return g`
    <dialog id="graph-dialog" aria-label="Your graph" ${R(m.dialog)}>
      <h2>Your graph</h2>
      <p>
        Type its edges, such as <code>A-B 4</code>. Or paste, drop or open a table, a matrix, a list from a program, or
        a file in DOT, GraphML, GML, JSON, Pajek, DIMACS, Matrix Market or TSPLIB. To draw a graph, use Edit.
      </p>
      <textarea id="graph-text" rows="5" aria-label="Edge list" spellcheck="false"
        placeholder=${e?mc:uc}
        .value=${M([i],()=>W(i))} ${R(m.text)} @input=${D(f.type)}></textarea>
      <p id="graph-error" role="alert">${o}</p>
      <p id="graph-draft" role="status">${n}</p>
      ${M([a],()=>a&&Ha(a,m.picture,f.choose))}
      <div class="row">
        <button type="button" id="graph-pick" @click=${()=>m.picker.value?.click()}>Open a file…</button>
        <input id="graph-file" type="file" hidden ${R(m.picker)} @change=${b} />
        <span id="graph-source" class="spacer">${t}</span>
        <button type="button" id="graph-detect" class="link" ?hidden=${!r}
          @click=${()=>f.choose({})}>Undo my corrections</button>
        <button type="button" id="graph-run" class="primary" @click=${f.run}>${w}</button>
      </div>
      ${l}
      <h2>Or generate one</h2>
      ${M([d],()=>fc(d,f))}
      ${qe()}
    </dialog>`}function fc(i,{generate:e}){return g`
    <form id="generator" class="row" autocomplete="off" @submit=${r=>{r.preventDefault();let n=new FormData(r.currentTarget);e(String(n.get("family")??""),Number(n.get("size")),Number(n.get("seed")))}}>
      <select id="family" name="family" aria-label="Family">
        ${j(i.map(([r,n])=>({value:r,label:`${r}: ${n}`})))}
      </select>
      <label>
        vertices <input id="family-size" name="size" type="number" min="0" max="2000" value="12" required />
      </label>
      <label>
        seed <input id="family-seed" name="seed" type="number" min="0" max="4294967295" value="1" required />
      </label>
      <button type="submit">Generate</button>
    </form>`}var gc=250,bc=2e5,De,re,Kt,Ne,me,Or,Hn,$,Nn,Ri,Gs,In,ja,Vs,js,Ba,qt,Ua,za,Fn=class extends Y{constructor(t,r){super({text:"",families:[]},t.update);h(this,$);h(this,De);h(this,re);h(this,Kt);h(this,Ne,{dialog:L(),text:L(),picker:L(),picture:L()});h(this,me,{choices:{}});h(this,Or);h(this,Hn,{type:t=>c(this,$,ja).call(this,t),openFile:t=>c(this,$,js).call(this,t,t.name),choose:t=>c(this,$,qt).call(this,{...s(this,me),choices:t},"preview"),run:()=>c(this,$,qt).call(this,s(this,me),"run"),generate:(t,r,n)=>c(this,$,za).call(this,t,r,n)});let{graphStore:n,draftStore:o,acceptsFiles:a}=r;u(this,De,r),u(this,re,new kr(o,"dialog")),u(this,Kt,[Ia(t,n),Na(o,s(this,re),l=>c(this,$,Ba).call(this,l),t.update)]);let{host:d}=t;d.addEventListener("dragover",l=>a()&&l.preventDefault()),d.addEventListener("drop",l=>c(this,$,Vs).call(this,l,l.dataTransfer)),d.addEventListener("paste",l=>c(this,$,Vs).call(this,l,l.clipboardData))}offerFamilies({families:t}){t!==this.state.families&&this.setState({families:t})}open(){s(this,De).notice.warn("dialog"),this.state.text===""&&!s(this,me).file&&c(this,$,In).call(this,s(this,re).resume()??""),c(this,$,Ri).call(this),c(this,$,qt).call(this,s(this,me),"preview")}close(){s(this,Ne).dialog.value?.close()}reloadLists(){if(s(this,$,Nn))for(let t of s(this,Kt))t.reload()}hasRead(t){return s(this,me).link===t}template(){let t=s(this,Kt).map(r=>r.template());return Va(this.state,t,s(this,Ne),s(this,Hn))}};De=new WeakMap,re=new WeakMap,Kt=new WeakMap,Ne=new WeakMap,me=new WeakMap,Or=new WeakMap,Hn=new WeakMap,$=new WeakSet,Nn=function(){return s(this,Ne).dialog.value?.open===!0},Ri=function(){if(!s(this,$,Nn)){for(let t of s(this,Kt))t.reload("");s(this,Ne).dialog.value?.showModal()}},Gs=function(t,r=this.state.text){u(this,me,t);let n=Object.keys(t.choices).length>0;this.setState({text:r,fileName:t.name,isFileHidden:t.file!==void 0,hasChoices:n})},In=function(t){this.setState({text:t.replace(/\r\n?/g,`
`),draftWarning:s(this,re).warning})},ja=function(t){let{name:r,choices:n}=s(this,me);c(this,$,Gs).call(this,_c(this.state.text,t)?{name:r,choices:n}:{choices:{}},t),s(this,re).keep(t),this.setState({draftWarning:s(this,re).warning}),this.reloadLists(),clearTimeout(s(this,Or)),u(this,Or,setTimeout(()=>s(this,$,Nn)&&c(this,$,qt).call(this,s(this,me),"preview"),gc))},Vs=function(t,r){let n=r?.files[0],o=r?.getData("text/plain"),a=t.composedPath().some(d=>d instanceof Element&&d.matches("input, textarea"));!s(this,De).acceptsFiles()||!(n||o&&!a)||(t.preventDefault(),c(this,$,js).call(this,n??new File([o??""],""),n?.name))},js=async function(t,r){let n=t.size<=bc?await t.text().catch(()=>""):"",o=n!==""&&!n.includes("\0")&&!n.includes("\uFFFD");s(this,re).setAside()&&s(this,De).notice.warn("dialog",`The text that you had typed is ${Tr}.`),o&&r===void 0&&s(this,re).keep(n),c(this,$,In).call(this,o?n:""),this.reloadLists(),await c(this,$,qt).call(this,{file:o?void 0:t,name:r,choices:{}},"run")},Ba=function(t){s(this,re).setAside(),s(this,De).draftStore.setOwn(t,!0),c(this,$,In).call(this,s(this,re).resume(t)??""),this.reloadLists(),s(this,Ne).text.value?.focus(),c(this,$,qt).call(this,{choices:{}},"preview")},qt=async function(t,r){clearTimeout(s(this,Or)),c(this,$,Gs).call(this,t);let{file:n,name:o,choices:a,isSeen:d}=t;if(!n&&r==="preview"&&this.state.text.trim()==="")return this.setState({error:void 0,reading:void 0});try{let[l]=await Promise.all([Fs(n??new Blob([this.state.text])),We()]);if(t!==s(this,me))return;let m=ce.read(l,a),f=m.summary();if(r==="run"&&(f.warnings.length===0||d))return await c(this,$,Ua).call(this,m,t);this.setState({error:void 0,reading:{preview:m.preview(),choices:a,account:f}}),c(this,$,Ri).call(this),s(this,Ne).picture.value&&Ga(s(this,Ne).picture.value,m),t.isSeen=!0,m.free()}catch(l){if(t!==s(this,me))return;let{preview:m}=l,f=ne(l);this.setState({error:o?`${o}: ${f}`:f,reading:m?{preview:m,choices:a}:void 0}),c(this,$,Ri).call(this);let b=s(this,Ne).text.value;b&&!n&&r==="run"&&wc(b,Number(/^line (\d+):/.exec(f)?.[1]))}},Ua=function(t,r){r.link=t.link(),this.close();let n=s(this,De).importGraph(t,r.name??Qe);return s(this,De).graphStore.holding(r.link)?.isRefused||s(this,re).finish(),this.setState({draftWarning:s(this,re).warning}),n},za=async function(t,r,n){try{await We();let o=ce.generate(t,r,n);this.close(),await s(this,De).importGraph(o,`${t} ${r}, seed ${n}`)}catch(o){this.setState({error:ne(o),reading:void 0}),c(this,$,Ri).call(this)}};function _c(i,e){let[t,r]=[i,e].map(d=>d.trimStart().split(`
`,1)[0]);if(!t||!r)return!1;let n=Math.min(i.length,e.length),o=0;for(;o<n&&i[o]===e[o];)o++;let a=0;for(;o+a<n&&i.at(-1-a)===e.at(-1-a);)a++;return t===r||2*(o+a)>i.length}function wc(i,e){let t=i.value.split(`
`),r=t.slice(0,e-1).reduce((n,o)=>n+o.length+1,0);i.setSelectionRange(r,r+(t[e-1]?.length??0)),i.focus()}function Wa(i,e){return g`
    <dialog id="help-dialog" aria-label="Help" tabindex="0" ${R(e)}>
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
      ${qe()}
    </dialog>`}var yc="Click a processor to follow it, or a value to see where it came from.";function qa(i,e,t){let{frame:r,panels:n,isEditing:o}=i,{go:a}=t,d=wr(r?.lanes??[],r?.lane,m=>a({lane:m})),l=r?.cycles.map((m,f)=>g`
      <button type="button" class=${m.startsWith("write")?"write":"read"} aria-pressed=${f===r.cycle}
        aria-label="Cycle ${f+1}: ${m}" title=${m} @click=${()=>a({cycle:f})}>${f+1}</button>`);return g`
    <section id="memory-panel" class="card" ?hidden=${o||!n.has("memory")}>
      <div class="row">
        <h2>Processors and shared memory</h2>
        <span id="memory-caption" class="caption">${r?.memoryCaption}</span>
        <div id="lanes" class="chips">${d}</div>
        <div id="cycles">
          ${l?.length?g`<span class="caption">cycles</span>`:_}
          <div class="chips">${l}</div>
        </div>
        ${n.has("controls")||i.isPresenting?_:g`<div id="levels">${ks(r,a)}</div>`}
      </div>
      <div class="surface">
        <canvas id="memory" role="img" aria-label="Processors, wired to the cells they access"
          ${R(e.refs.memory)}></canvas>
      </div>
      ${vc(i,t)}
    </section>`}function Ka(i){let e=i.querySelector("#cycles .chips"),t=e?.querySelector('[aria-pressed="true"]');e&&t&&(e.scrollLeft=t.offsetLeft-(e.clientWidth-t.offsetWidth)/2)}function vc({frame:i,pointing:e},{go:t}){let r=i&&(i.inspection??e?.meaning??i.meanings??yc),n=i?.inspection!=null;return g`
    <div id="inspector" class=${n?"row active":"row"}>
      <span id="inspection" class="caption">${r}</span>
      <button type="button" id="nextWrite" class="link" ?hidden=${!i?.hasCell}
        @click=${()=>t("nextWrite")}>Go to its next write</button>
      <button type="button" id="deselect" class="link" ?hidden=${!n}
        @click=${()=>t("deselect")}>Let go</button>
      <span class="spacer"></span>
      <span id="legend">${N("up","read")}read ${N("down","write")}write</span>
    </div>`}var Dr="",Ya="kept:";function Bs(i,e){return i.algorithms.find(t=>t.name===e)}function Ja(i,e,t){let r=Ns(i),n=t?.algorithm??i.getAttribute("algorithm")??"boruvka";return{catalogue:e,algorithm:r?e.playground:Bs(e,n),isProgram:r,isAlgorithmFixed:i.hasAttribute("data-playground")||r&&!i.hasAttribute("program"),seed:i.getAttribute("seed")??"0",about:t}}function Xa(i,e,t){let{examples:r=[],exampleTitles:n=[]}=e?.algorithm??{},o=r.map((w,v)=>({value:w,label:n[v]??w})),a=t.all().map(w=>({value:Ya+w.id,label:w.value.name,graph:w})),d=t.holding(i.getAttribute("graph")),l=d?Ya+d.id:Dr,m=bt(i)||i.hasAttribute("exercise")?l:void 0;if(m===Dr){let w=a.length>0?"The graph given here":Qe;o.push({value:Dr,label:bt(i)?w:"A fresh graph"})}let f=i.getAttribute("example"),b=m!==void 0&&f===null?m:f||e&&Ti(i,e.catalogue);return{builtIn:o,stored:a,value:b}}var xc=[["Algorithms",i=>!i.buildingBlock&&!i.corollary],["On top of connectivity",i=>i.corollary],["Building blocks",i=>i.buildingBlock]],$c=["model","set","tree","range","step","cycle","at","question","process","follow","positions","exercise","program"];function Za(i,e,t,r){let n=i.about?.takesGraph===!1;return g`
    <header ?hidden=${!i.panels.has("menu")}>
      <h1>pram-mst</h1>
      <select id="algorithm" aria-label="Algorithm" ?hidden=${e?.isAlgorithmFixed}
        @change=${D(o=>e&&Tc(o,e,r))}>
        ${M([e],()=>e&&Sc(e))}
      </select>
      <select id="example" aria-label="Graph" ?hidden=${n}
        @change=${D(o=>t&&Rc(o,t,r))}>
        ${M([t],()=>t&&Ac(t))}
      </select>
      <select id="model" aria-label="Machine model" @change=${D(o=>Ec(o,r))}>
        ${M([e],()=>e&&kc(e))}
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
        @click=${()=>r.host.setAttribute("theme",i.isDark?"light":"dark")}>${N("moon")}</button>
    </header>`}function Sc({catalogue:i,algorithm:e,isProgram:t}){let r=xc.map(([o,a])=>{let d=i.algorithms.filter(a).map(({name:l,title:m})=>({value:l,label:m}));return g`<optgroup label=${o}>${j(d)}</optgroup>`}),n=t?j([{value:i.playground.name,label:"Your program"}]):_;return[r,n,pe(e?.name)]}function Ac({builtIn:i,stored:e,value:t}){let r=e.length>0?g`<optgroup label="Your graphs">${j(e)}</optgroup>`:_;return[j(i),r,pe(t??Dr)]}function kc({catalogue:i,about:e}){let t=i.models.map(({name:r,title:n,rule:o})=>({value:r,label:n,title:o}));return[j(t),pe(e?.model)]}function Tc(i,{catalogue:e},{host:t,closeEditor:r}){r();let n=Bs(e,i)?.examples??[],o=t.getAttribute("example");o!==null&&!n.includes(o)&&t.setAttribute("example",n[0]??"");for(let a of $c)t.removeAttribute(a);t.setAttribute("algorithm",i)}function Rc(i,{stored:e},{host:t,closeEditor:r,openStoredGraph:n}){r();for(let a of["set","tree","range"])t.removeAttribute(a);let o=e.find(a=>a.value===i)?.graph;o?n(o):i===Dr?t.removeAttribute("example"):t.setAttribute("example",i)}function Ec(i,{host:e,closeEditor:t}){t(),e.setAttribute("model",i)}var Us=H(class extends I{constructor(){super(...arguments),this.key=_}render(i,e){return this.key=i,e}update(i,[e,t]){return e!==this.key&&(br(i),this.key=e),t}});var Pc=24,wt,Nr,Ir,Yt,Ie,Qa,el,tl,zs,Gn=class{constructor(e,t){h(this,Ie);h(this,wt);h(this,Nr);h(this,Ir,{what:[],because:[],isReason:!1});h(this,Yt);u(this,wt,e),u(this,Nr,t)}setSentences({what:e,because:t,isReason:r}){JSON.stringify({what:e,because:t,isReason:r})!==JSON.stringify(s(this,Ir))&&(u(this,Ir,{what:e,because:t,isReason:r}),u(this,Yt,void 0))}template(e,t){let r=e.frame?.quiz,n=s(this,Yt);return g`
      <section id="story" data-quiz=${r?String(r.isRight):""} ?hidden=${!e.panels.has("narration")}>
        ${Mc(e,s(this,wt))}
        <div class="row">
          ${c(this,Ie,Qa).call(this,e)}
          <p id="editor-hint" aria-live="polite" ?hidden=${!e.isEditing}>${t}</p>
          ${Lc(e,s(this,wt))}
          ${Cc(e,s(this,wt))}
        </div>
        <p id="definition" class="card" role="status" ?hidden=${!n}
          @click=${()=>c(this,Ie,zs).call(this,void 0)}>${n&&g`<b>${n.text}: </b>${n.definition}`}</p>
      </section>`}};wt=new WeakMap,Nr=new WeakMap,Ir=new WeakMap,Yt=new WeakMap,Ie=new WeakSet,Qa=function({pointing:e,isEditing:t,isPlaying:r,isAutoplay:n}){let o=s(this,Ir),a=b=>b.map(w=>c(this,Ie,el).call(this,w,e?.mentions??[])),d=Us(o,g`${a(o.what)}`),l=Us(o,o.because.length>0?g` ${o.isReason?g`<b>Why:</b> `:_}${a(o.because)}`:_);return g`
      <p id="narration" aria-live=${r&&n?"off":"polite"} ?hidden=${t} @pointerover=${({target:b})=>{let w=b.closest("[data-mention]")?.dataset.mention;s(this,Nr).call(this,w===void 0?void 0:Number(w))}}
        @pointerleave=${()=>s(this,Nr).call(this,void 0)}
      ><span id="what">${d}</span><span id="because">${l}</span></p>`},el=function(e,t){let{text:r,definition:n,mention:o,tone:a}=e;if(n!==null)return c(this,Ie,tl).call(this,e);if(a===null)return r;let d=r.length<=Pc,l=o!==null&&t.includes(o),m=`mention tone-${a}${d?" short":""}${l?" lit":""}`;return g`<span class=${m} data-mention=${o??_} .textContent=${r}></span>`},tl=function(e){let t=e===s(this,Yt),r=o=>{o.preventDefault(),o.stopPropagation(),c(this,Ie,zs).call(this,t?void 0:e)},n=o=>{(o.key==="Enter"||o.key===" ")&&r(o)};return g`<span class="term" role="button" tabindex="0" title=${e.definition} aria-expanded=${t}
      @click=${r} @keydown=${n}>${e.text}</span>`},zs=function(e){u(this,Yt,e),s(this,wt).update()};function Mc(i,e){let{frame:t,isEditing:r}=i;return g`
    <div class="row">
      <span id="path" class="caption" ?hidden=${r}>${t?.path.join("  \u203A  ")}</span>
      <span id="skipped" class="caption" ?hidden=${r}>${t?.skipped}</span>
      <button type="button" id="unfold" class="link" ?hidden=${r||!t?.canUnfold}
        @click=${()=>e.go("unfold")}>Show every scene</button>
      <span class="spacer"></span>
      <span id="extras" ?hidden=${r||!wi(i)}>
        <button type="button" id="predict" class="link" aria-pressed=${i.isPredicting}
          title="Ask me before each step"
          @click=${()=>e.host.toggleAttribute("predict")}>Predict</button>
        <button type="button" id="words-button" class="link" title="The picture and the accesses as text (T)"
          @click=${()=>e.openDialog("text")}>As text</button>
        <button type="button" id="present" class="link" aria-pressed=${i.isPresenting} title="Full screen (F)"
          @click=${e.togglePresenting}>Present</button>
      </span>
    </div>`}function Lc({frame:i,isGraphFixed:e},{go:t,nextSeed:r,focus:n}){let o=l=>()=>{l(),n()},a=i?.quiz?.buttons.map((l,m)=>{let f=o(()=>t({answer:m}));return g`<button type="button" class="primary" @click=${f}>${l}</button>`}),d=i?.score&&i.atEnd;return g`
    <div id="answers" ?hidden=${!a?.length}>${a}</div>
    <button type="button" id="replay" ?hidden=${!d}
      @click=${o(()=>t("replay"))}>Replay the run</button>
    <button type="button" id="again" class="primary" ?hidden=${!d||e}
      @click=${o(r)}>Another graph</button>`}function Cc({frame:i,isEditing:e},{host:t,focus:r}){if(!i?.modelToGoOn||e)return _;let[n,o]=i.modelToGoOn;return g`<button type="button" id="go-on" class="primary" @click=${()=>{t.setAttribute("model",n),r()}}>Go on under ${o}</button>`}var yt,we,Xt,fe,rl,il,Jt,Vn=class{constructor(e){h(this,fe);h(this,yt);h(this,we);h(this,Xt,new Map);u(this,yt,e)}get text(){return s(this,we)?.text}get isFatal(){return s(this,we)?.isFatal===!0}tell(e){c(this,fe,Jt).call(this,{kind:"remark",text:e})}report(e,t,r=!1){let n=[e,...t.map(o=>`Warning: ${o}`)];c(this,fe,Jt).call(this,{kind:t.length>0?"warning":"remark",text:n.join(`
`).trim(),hasRows:r})}warn(e,t){if(t)s(this,Xt).set(e,t);else if(!s(this,Xt).delete(e))return;s(this,yt).update()}error(e,t=!1){c(this,fe,Jt).call(this,{kind:"error",text:e,isFatal:t})}progress(e,t){c(this,fe,Jt).call(this,{kind:"progress",text:e,fraction:t})}clear(){s(this,we)&&c(this,fe,Jt).call(this,void 0)}template(){let{hasRows:e,isFatal:t,fraction:r}=s(this,we)??{},n=s(this,we)?.kind==="progress",o=n?[]:[...s(this,Xt).values()],a=o.length>0&&s(this,we)?.kind!=="error"?"warning":s(this,we)?.kind,d=[s(this,we)?.text,...o].filter(Boolean).join(`
`),{showRows:l,retry:m}=s(this,yt);return g`
      <div id="notice" class=${a} role="alert" ?hidden=${!a}>
        <span id="notice-text">${d}</span>
        <progress id="progress" aria-label="Recording" ?hidden=${!n} .value=${r??0}></progress>
        <button type="button" id="show-rows" class="link" ?hidden=${!e} @click=${l}>Show the rows</button>
        <button type="button" id="retry" ?hidden=${!t} @click=${m}>Try again</button>
        <button type="button" id="cancel" ?hidden=${!n} @click=${()=>c(this,fe,il).call(this)}>Cancel</button>
        <button type="button" id="dismiss" class="close" aria-label="Dismiss" ?hidden=${n||t}
          @click=${()=>c(this,fe,rl).call(this)}>${N("close")}</button>
      </div>`}};yt=new WeakMap,we=new WeakMap,Xt=new WeakMap,fe=new WeakSet,rl=function(){s(this,Xt).clear(),c(this,fe,Jt).call(this,void 0)},il=function(){s(this,yt).cancel(),this.tell("Cancelled.")},Jt=function(e){u(this,we,e),s(this,yt).update()};function jn({step:i,detail:e,cycle:t,cycles:r}){return i+ +(e==="cycles"&&(t??0)+1<r.length)}function nl(i,e,t){let r;i.addEventListener("pointerdown",n=>{let{pointerType:o,isPrimary:a}=n;r=o==="touch"&&a&&e()?n:void 0}),i.addEventListener("pointerup",n=>{let{pointerId:o,clientX:a,clientY:d,target:l}=n;if(r?.pointerId!==o||!(l instanceof Element)||l.closest("dialog, input"))return;let m=a-r.clientX,f=d-r.clientY,b=Math.hypot(m,f)<12&&!l.closest("button, select, .term, #definition, #remote");Math.abs(m)>Math.max(50,Math.abs(f))?t(m<0?"forward":"back"):b&&t(a<.3*innerWidth?"back":"forward")})}var Oc=[{panel:"narration",id:"story-switch",label:"Words"},{panel:"stage",id:"stage-panel-switch",label:"Picture"},{panel:"pseudocode",id:"code-panel-switch",label:"Code"},{panel:"memory",id:"memory-panel-switch",label:"Memory"}],Ws=[.7,.85,1,1.15,1.3,1.5,1.75],Dc=3e3,Fe,Zt,Fr,Hr,vt,He,Gr,Ke,qs,sl,Ks,Bn=class{constructor(e,t,r){h(this,Ke);h(this,Fe);h(this,Zt);h(this,Fr,new Map);h(this,Hr,Ws.indexOf(1));h(this,vt);h(this,He);h(this,Gr);u(this,Fe,t),u(this,Zt,r);let{host:n}=t;n.addEventListener("fullscreenchange",()=>c(this,Ke,qs).call(this,n.matches(":fullscreen")));for(let o of["pointermove","pointerdown"])e.addEventListener(o,()=>c(this,Ke,Ks).call(this));nl(e,()=>this.stepsByTouch,t.go)}get isOn(){return s(this,Fe).host.hasAttribute("presenting")}get stepsByTouch(){return this.isOn&&s(this,He)?.quiz?.isRight!==null&&!s(this,He)?.drafting}get textScale(){return Ws[s(this,Hr)]??1}toggle(){let{host:e}=s(this,Fe);c(this,Ke,qs).call(this,!this.isOn),this.isOn?e.requestFullscreen?.().catch(()=>{}):e.matches(":fullscreen")&&document.exitFullscreen()}resizeText(e){u(this,Hr,Math.min(Math.max(s(this,Hr)+e,0),Ws.length-1)),s(this,Zt).call(this)}setPosition({frame:e,about:t,viewer:r}){if(u(this,He,e),!this.isOn)return;let n=e.detail==="story",[o=0,a=0]=n?r.place():[jn(e),t.steps];u(this,Gr,{text:`${n?"":"Step "}${o} of ${a}`,fraction:o/(a||1)})}choosePanels(e){let t=new Set(e);if(s(this,He)?.quiz&&s(this,He).stepCode)return t.add("code").add("memory");if(!this.isOn||!s(this,He))return t;for(let[r,n]of[["memory",!s(this,He).isStrip],...s(this,Fr)])n?t.add(r):t.delete(r);return t.has("pseudocode")?t.add("code"):s(this,Fr).has("pseudocode")&&t.delete("code"),t}template({panels:e}){let{go:t}=s(this,Fe),r=Oc.map(({panel:n,id:o,label:a})=>g`
        <button type="button" id=${o} aria-pressed=${e.has(n)}
          @click=${()=>c(this,Ke,sl).call(this,n,!e.has(n))}>${a}</button>`);return g`
      <div id="remote" class=${s(this,vt)===void 0?"":"revealed"}
        ${Re("--done",s(this,Gr)?.fraction??0)}>
        <div id="remote-buttons" role="toolbar" aria-label="Presenting">
          <button type="button" id="remote-previous" @click=${()=>t("back")}>Back</button>
          <button type="button" id="remote-next" class="primary" @click=${()=>t("forward")}>Next</button>
          <button type="button" id="remote-into" aria-disabled=${s(this,He)?.detail==="cycles"}
            @click=${()=>t("into")}>How?</button>
          <button type="button" id="remote-out" @click=${()=>t("out")}>Out</button>
          <button type="button" id="smaller" aria-label="Smaller text" title="Smaller text (−)"
            @click=${()=>this.resizeText(-1)}>A−</button>
          <button type="button" id="larger" aria-label="Larger text" title="Larger text (+)"
            @click=${()=>this.resizeText(1)}>A+</button>
          ${r}
          <button type="button" id="remote-exit" @click=${()=>this.toggle()}>Exit</button>
        </div>
        <span id="indicator">${s(this,Gr)?.text}</span>
      </div>`}};Fe=new WeakMap,Zt=new WeakMap,Fr=new WeakMap,Hr=new WeakMap,vt=new WeakMap,He=new WeakMap,Gr=new WeakMap,Ke=new WeakSet,qs=function(e){s(this,Fe).host.toggleAttribute("presenting",e),s(this,Fe).focus(),s(this,Zt).call(this),c(this,Ke,Ks).call(this)},sl=function(e,t){s(this,Fr).set(e,t),s(this,Zt).call(this)},Ks=function(){if(!this.isOn)return;let e=s(this,vt)!==void 0;clearTimeout(s(this,vt)),u(this,vt,setTimeout(()=>{u(this,vt,void 0),s(this,Fe).update()},Dc)),e||s(this,Fe).update()};var Ei=class extends I{constructor(e){if(super(e),this.it=_,e.type!==te.CHILD)throw Error(this.constructor.directiveName+"() can only be used in child bindings")}render(e){if(e===_||e==null)return this._t=void 0,this.it=e;if(e===F)return e;if(typeof e!="string")throw Error(this.constructor.directiveName+"() called with a non-string value");if(e===this.it)return this._t;this.it=e;let t=[e];return t.raw=t,this._t={_$litType$:this.constructor.resultType,strings:t,values:[]}}};Ei.directiveName="unsafeHTML",Ei.resultType=1;var ol=H(Ei);var Pi,Vr,xt,Ys,Js,Un=class extends Y{constructor({host:t,update:r},n){super({},r);h(this,xt);h(this,Pi);h(this,Vr);u(this,Pi,t),u(this,Vr,n)}watch(t){addEventListener("beforeprint",()=>c(this,xt,Ys).call(this),{signal:t}),addEventListener("afterprint",()=>c(this,xt,Js).call(this),{signal:t}),matchMedia("print").addEventListener("change",({matches:r})=>r?c(this,xt,Ys).call(this):c(this,xt,Js).call(this),{signal:t})}template(){let{svg:t,message:r}=this.state;return g`<div id="printout" class="palette">${t?ol(t):r}</div>`}};Pi=new WeakMap,Vr=new WeakMap,xt=new WeakSet,Ys=function(){if(this.state.svg||this.state.message||s(this,Pi).getClientRects().length===0)return;let{viewerAtOnce:t,panels:r,noticeText:n}=s(this,Vr);try{let o=t();o?this.setState({svg:Nc(o,r())}):this.setState({message:n()||"The PRAM player had not loaded yet. Print again."})}catch(o){this.setState({message:ne(o)})}},Js=function(){this.setState({svg:void 0,message:void 0}),s(this,Vr).onEnd()};function Nc(i,e){let t=e.has("memory"),n=`narration ${e.has("stage")||!t?"stage":""} ${e.has("code")?"code":""} ${t?"memory":""}`,o=new st(i,{panels:n,dark:!1,explanations:null,speed:1},!0);try{return o.svg()}finally{be(o)}}function zn(i){let e=t=>i&&yr(i.cost[t]);return g`
    <div id="counters" class="row">
      <span title="Read and write cycles so far">time <b id="time">${e("time")}</b> cycles</span>
      <span title="Accesses so far, by all processors together">work <b id="work">${e("work")}</b></span>
      <span title="The most in one step so far">processors <b id="processors">${e("processors")}</b></span>
      <span title="Accesses that the model forbids">conflicts <b id="conflicts">${i?.conflicts}</b></span>
    </div>`}var Mi,Li,Wn=class extends Y{constructor(t){super({isWhyOpen:!1},t.update);h(this,Mi);h(this,Li,L());u(this,Mi,t)}revealLine(t){let r=s(this,Li).value,n=r?.children[t??0];r&&n&&(r.scrollTop=n.offsetTop-(r.clientHeight-n.offsetHeight)/2)}template(t){let{about:r,frame:n,panels:o,isEditing:a}=t,d=_r(t)!==void 0,{isWhyOpen:l}=this.state,m=()=>{this.setState({isWhyOpen:!l}),this.revealLine(n?.line)};return g`
      <section id="code-panel" class="card" ?hidden=${a||d||!o.has("pseudocode")}>
        <div class="row">
          <h2 id="code-title">${r?.title??"Pseudocode"}</h2>
          <span class="spacer"></span>
          <button type="button" id="why-button" class="link" aria-expanded=${l}
            @click=${m}>Why this step?</button>
        </div>
        <div id="code" ${R(s(this,Li))}>${M([n],()=>n&&Ic(n,s(this,Mi)))}</div>
        <p id="why" tabindex="0" ?hidden=${!l}>${n?.why}</p>
        <div id="gauge">${n?.gauge?Fc(n.gauge):_}</div>
        <span id="params-note" class="caption" ?hidden=${!o.has("menu")}>${r&&Hc(r)}</span>
        ${d?_:zn(n)}
      </section>`}};Mi=new WeakMap,Li=new WeakMap;function Ic({code:i,line:e},{go:t}){return i.map((r,n)=>{let o=(r.length-r.trimStart().length)/2;return g`
      <button type="button" aria-pressed=${n===e} ${Re("--depth",o)}
        @click=${()=>t({line:n})}>${r.trim()}</button>`})}function Fc({title:i,bars:e}){let t=Math.max(1,...e.map(([,n])=>n)),r=e.map(([n,o])=>g`<span>${n}</span><span class="bar"><i ${Re("--share",o/t)}></i>${o}</span>`);return g`<b>${i}</b>${r}`}function Hc({params:i,settings:e}){return e.length===0?"":(i?`${i} parameters: `:"")+e.join(", ")}var Gc=["classroom","paper","tuned"],al=i=>j(i.map(e=>({value:e,label:e})));function ll(i,e,{host:t,closeEditor:r}){let{algorithm:n,about:o,isProgram:a,seed:d=""}=i??{},l=a&&o?.takesGraph?[]:n?.settings??[],m=b=>{r(),t.removeAttribute("set"),t.setAttribute("params",b)},f=b=>{r(),t.setAttribute("seed",b)};return g`
    <dialog id="settings-dialog" aria-label="Settings" ${R(e)}>
      <h2>Settings</h2>
      <label ?hidden=${a}>
        Parameters
        <select id="params" @change=${D(m)}>
          ${al(Gc)}${pe(o?.params??"classroom")}
        </select>
        <small>
          The papers' constants can hide an algorithm on a small graph. The forest is the same with either set.
        </small>
      </label>
      <div id="settings">${l.map(b=>Vc(b,o?.settings??[],t))}</div>
      <label>
        Seed
        <input id="seed" type="number" min="0" .value=${W(d)} @change=${D(f)} />
        <small>The same seed makes the same random choices.</small>
      </label>
      ${qe()}
    </dialog>`}function Vc(i,e,t){let{name:r,about:n}=i,o=`${r}=`,a=e.find(m=>m.startsWith(o))?.slice(o.length)??"",d=({currentTarget:m})=>{let f=m;if(!f.reportValidity())return;let w=(t.getAttribute("set")?.split(/\s+/)??[]).filter(v=>!v.startsWith(o));t.setAttribute("set",[...w,o+f.value].join(" "))},l="choices"in i?g`<select name=${r} @change=${d}>${al(i.choices)}${pe(a)}</select>`:g`<input name=${r} type="number" required min=${i.min} max=${i.max} .value=${W(a)} @change=${d} />`;return g`<label>${r}${l}<small>${n}</small></label>`}var jc=8e3,Bc="http://127.0.0.1:8926/",Uc="The PRAM player has not started. It needs JavaScript and a web server: a page that is opened from disk cannot load it.";function Xs(i){return ur().protocol==="data:"?Bc:i.hasAttribute("data-page")?location.href.replace(/#.*/,""):new URL("index.html",ur()).href}function cl(i,e,t){let r=ur();if(r.protocol==="data:")return;let n=`${i}#${new URLSearchParams({...t&&{challenge:t},...e})}`,o=Object.entries(e).map(([l,m])=>` ${l}="${dl(m)}"`),a=[`<script type="module" src="${dl(r.href)}"><\/script>`,`<pram-mst${o.join("")}>`,`  ${Uc}`,"</pram-mst>"].join(`
`),d=[n.length>jc&&`The link has ${yr(n.length)} characters, and some programs will cut it short.`,["127.0.0.1","localhost"].includes(r.hostname)&&"This address works only on your computer. For others, put pkg/ on a web host, or save the web page."];return{link:n,snippet:a,note:d.filter(Boolean).join(" ")}}function dl(i){return i.replaceAll("&","&amp;").replaceAll('"',"&quot;").replaceAll("<","&lt;")}async function pl(i,e){let[t="",r="",n=""]=i.split(/<\/?style>/),o=vi("iframe",{title:"Pages to print",ariaHidden:"true",tabIndex:-1});await new Promise(d=>{o.onload=d,e.replaceChildren(o)});let a=o.contentWindow;if(!a)throw new Error("this browser will not print from here; save the slides page, and print that");a.document.documentElement.innerHTML=t+n,a.document.adoptedStyleSheets=[_n(r,a)],a.print()}var zc=500*2**20,jr,Br,et,Qt,Kn=class{constructor(e){h(this,et);h(this,jr);h(this,Br);u(this,jr,e)}async make(e,t){let{viewer:r,picture:n}=t;switch(e){case"svg":return[qn(t,o=>o.svg())];case"tex":return[qn(t,o=>o.tikz())];case"pdf":return[qn(t,o=>o.page())];case"png":return[await Wc(t)];case"slides.html":case"slides.pdf":return c(this,et,Qt).call(this,Te.slides(r,n));case"slides.tex":return c(this,et,Qt).call(this,Te.beamer(r,n));case"gif":return c(this,et,Qt).call(this,Te.gif(r,n,ul()));case"handout.html":return c(this,et,Qt).call(this,Te.handout(r,n));case"worksheets.html":case"worksheets-key.html":{let{count:o,seed:a,site:d}=t.worksheets;return c(this,et,Qt).call(this,Te.worksheets(r,o,a,d,e==="worksheets-key.html"))}case"html":return[await qc(t)];case"jsonl":return c(this,et,Qt).call(this,Te.trace(r))}}cancel(){s(this,Br)?.abort()}};jr=new WeakMap,Br=new WeakMap,et=new WeakSet,Qt=async function(e){this.cancel(),u(this,Br,new AbortController);let t=[],r=0,o=await hr(()=>{let a=e.take();if(r+=a?.length??0,r>zc)throw new Error("this file would be larger than 500 MB; the command line has no such limit");return a&&t.push(new Blob([a])),!a},s(this,Br).signal,()=>s(this,jr).progress("Writing the file\u2026",e.progress())).finally(()=>be(e));return o&&s(this,jr).clear(),o?t:void 0};function qn({viewer:i,picture:e},t){let r=new st(i,e,!1);try{return t(r)}finally{be(r)}}async function Wc(i){let e=ul();qn(i,r=>r.paint(e));let t=await new Promise(r=>e.canvas.toBlob(r));if(!t)throw new Error("this browser cannot make a PNG");return t}async function qc({viewer:i,picture:e,state:t}){let{title:r}=i.about(),n=Object.entries({...t,theme:e.dark?"dark":"light"});return Co(await hl(ur()),await hl(sn()),r,n)}async function hl(i){let e=await fetch(i);if(!e.ok)throw new Error(`cannot fetch ${i}: status ${e.status}`);return new Uint8Array(await e.arrayBuffer())}function ul(){let i=vi("canvas").getContext("2d",{willReadFrequently:!0});if(!i)throw new Error("this browser has no canvas to paint on");return i}function ml(i,e,t){let{link:r="",snippet:n="",note:o}=i.addresses??{};return g`
    <div id="print-frame" ${R(e.printFrame)}></div>
    <dialog id="share-dialog" aria-label="Share" ${R(e.dialog)}>
      <h2>Share</h2>
      <div id="addresses" ?hidden=${!i.addresses}>
        <p>Both restore this graph, run, step and view.</p>
        <div class="row">
          <input id="link" aria-label="Link" readonly .value=${r} ${R(e.link)} />
          <button type="button" id="copy-link" @click=${()=>t.copy("link")}>Copy link</button>
        </div>
        <div class="row">
          <textarea id="snippet" rows="3" aria-label="Snippet to embed" readonly .value=${n}
            ${R(e.snippet)}></textarea>
          <button type="button" id="copy-snippet" @click=${()=>t.copy("snippet")}>Copy snippet</button>
        </div>
        <p id="share-note" role="status">${o}</p>
      </div>
      <h2>Save</h2>
      ${Kc(i,t)}
      ${qe()}
    </dialog>`}function Kc(i,{change:e,save:t}){let r=(a,d)=>g`<input id=${a} type="checkbox" .checked=${W(i[d])}
      @change=${bn(l=>e({[d]:l}))} />`,n=(a,d,l,m)=>g`<input id=${a} type="number" min=${l} max=${m} required .value=${W(i[d])}
      @input=${D(f=>e({[d]:f}))} />`,o=(a,d)=>g`<button type="button" value=${a} @click=${({currentTarget:m})=>{[...m.closest("fieldset")?.querySelectorAll("input")??[]].every(b=>b.reportValidity())&&t(a)}}>${d}</button>`;return g`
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
    </div>`}var Yc={hasWorksheets:!0,scene:0,sceneCount:0,stage:!0,code:!0,memory:!1,narration:!1,dark:!1,firstScene:"",lastScene:"",sheetCount:"4",sheetSeed:"0"},$t,er,tr,Ur,St,Jn,Ge,Zs,fl,gl,bl,Yn=class extends Y{constructor({host:t,update:r},n,o,a){super(Yc,r);h(this,Ge);h(this,$t);h(this,er);h(this,tr);h(this,Ur);h(this,St,{dialog:L(),link:L(),snippet:L(),printFrame:L()});h(this,Jn,{change:t=>this.setState(t),copy:t=>c(this,Ge,fl).call(this,t),save:t=>c(this,Ge,gl).call(this,t)});u(this,$t,t),u(this,er,n),u(this,tr,a),u(this,Ur,new Kn(o))}open(){let t=c(this,Ge,Zs).call(this),[r=0,n=0]=s(this,er).run()?.viewer.place()??[];this.setState({addresses:cl(Xs(s(this,$t)),t,s(this,$t).getAttribute("challenge")),hasWorksheets:!s(this,tr).call(this).isProgram,scene:r,sceneCount:n,firstScene:String("range"in t?Math.min(1,n):0),lastScene:String(n)}),s(this,St).dialog.value?.showModal()}cancelSaving(){s(this,Ur).cancel()}template(){return M([this.state],()=>ml(this.state,s(this,St),s(this,Jn)))}};$t=new WeakMap,er=new WeakMap,tr=new WeakMap,Ur=new WeakMap,St=new WeakMap,Jn=new WeakMap,Ge=new WeakSet,Zs=function(){let{example:t,...r}=s(this,$t).state,n=s(this,tr).call(this);return{...!r.program&&{algorithm:n.algorithm},...!r.graph&&{example:t||n.example},...r}},fl=async function(t){let{addresses:r}=this.state;if(!r)return;s(this,St)[t].value?.select();let o=await navigator.clipboard?.writeText(r[t]).then(()=>!0,()=>!1)?"Copied.":"It is selected: press Ctrl+C or \u2318C to copy it.";this.setState({addresses:{...r,note:o}})},gl=async function(t){let r=s(this,er).run();if(r){s(this,St).dialog.value?.close();try{let n=await s(this,Ur).make(t,c(this,Ge,bl).call(this,r.viewer));if(!n)return;let o=s(this,St).printFrame.value;t.endsWith("pdf")?o&&await pl(await new Blob(n).text(),o):wn(`${r.about.algorithm}.${t}`,n)}catch(n){s(this,er).fail(n)}}},bl=function(t){let{state:r}=this,n=["stage","code","memory","narration"].filter(d=>r[d]),o=d=>Math.max(Math.trunc(Number(d))||0,0),a=[o(r.firstScene),o(r.lastScene)];return{viewer:t,picture:{panels:n.join(" "),dark:r.dark,explanations:a,speed:s(this,tr).call(this).speed},worksheets:{count:Number(r.sheetCount),seed:Number(r.sheetSeed),site:Xs(s(this,$t))},state:c(this,Ge,Zs).call(this)}};var Jc={line:"M2 7h22",arrow:"M2 7h21m-5-4 5 4-5 4",ring:"M7.5 7a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0",disc:"M7 7a6 6 0 1 0 12 0a6 6 0 1 0-12 0",dot:"M9.5 7a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",area:"M7 1h12a6 6 0 0 1 0 12H7A6 6 0 0 1 7 1",badge:"M3 1h20v12H3z",triangle:"M13 1l7 12H6z"};function _l({form:i,tone:e,width:t,dash:r,meaning:n}){return g`
    <li>
      <svg class="${i} tone-${e}" viewBox="0 0 26 14" aria-hidden="true">
        <path d=${Jc[i]} stroke-width=${i==="ring"?t*.7:t}
          stroke-dasharray=${r?.join(" ")??_} />
      </svg>${n}
    </li>`}var wl=1.6;function yl(i,e,t,r){return g`
    <section id="stage-panel" class="card" ?hidden=${!i.panels.has("stage")}>
      <div id="stage-bar">
        ${Xc(i,r)}
        <ul id="marks" aria-label="Legend"
          ?hidden=${i.isEditing}>${M([e],()=>e.map(_l))}</ul>
        ${wi(i)?Qc(t):_}
      </div>
      <div class="surface">
        <canvas id="stage" role="img" aria-label="The picture that the narration describes"
          ${R(t.refs.stage)}></canvas>
      </div>
    </section>`}function Xc(i,{go:e,nextSeed:t,verifyTree:r}){let{about:n,frame:o,isEditing:a}=i,d=l=>e({pin:o?.pinned&&o.view===l?null:l});return g`
    <div id="stage-tools" ?hidden=${!wi(i)}>
      <div id="views" ?hidden=${a}>${wr(n?.views??[],o?.view,d)}</div>
      <button type="button" id="unpin" class="link" title="Let the view follow the algorithm again"
        ?hidden=${a||!o?.pinned} @click=${()=>e({pin:null})}>Unpin</button>
      ${Zc(i,e)}
      <button type="button" id="coins" class="link" title="Run again with another seed"
        ?hidden=${a||!n?.flipsCoins}
        @click=${t}>${n?.takesGraph?"New coins":"Another seed"}</button>
      <button type="button" id="propose" class="link" ?hidden=${a||!n?.takesTree}
        @click=${()=>e({draft:!o?.drafting})}>${o?.drafting?"Cancel":"Your tree\u2026"}</button>
      <button type="button" id="submit-tree" class="primary" aria-disabled=${!o?.draft} ?hidden=${!o?.drafting}
        @click=${()=>o?.draft&&r(o.draft)}>Verify it</button>
    </div>`}function Zc({frame:i,isEditing:e},t){let[{label:r,stops:n},o]=i?.slider??[{label:"Slider",stops:[""]},0];return g`
    <label id="slider" ?hidden=${e||!i?.slider}>
      <span id="slider-label">${r}</span>
      <input id="slider-input" type="range" min="0" max=${n.length-1} .value=${W(String(o))}
        aria-valuetext=${n[o]} @input=${D(a=>t({slide:Number(a)}))} />
      <span id="slider-stop" aria-hidden="true">${n[o]}</span>
    </label>`}function Qc(i){return g`
    <div class="zoom">
      <button type="button" id="stage-in" aria-label="Zoom into the picture" title="Zoom in"
        @click=${()=>i.zoom(wl)}>${N("plus")}</button>
      <button type="button" id="stage-out" aria-label="Zoom out of the picture" title="Zoom out"
        @click=${()=>i.zoom(1/wl)}>${N("minus")}</button>
      <button type="button" id="stage-fit" aria-label="Show all of the picture" title="Show all"
        @click=${()=>i.fit()}>${N("fit")}</button>
    </div>`}var ep=10,zr,Ci,Oi,Xn=class{constructor(e){h(this,zr);h(this,Ci,L());h(this,Oi,"");u(this,zr,e)}reveal(e){let t=s(this,Ci).value,r=JSON.stringify(e?.lines.map(({tokens:o})=>o.map(({text:a})=>a).join(""))),n=t?.querySelector(".lit");t&&n?t.scrollTop=n.offsetTop-(t.clientHeight-n.offsetHeight)/2:t&&r!==s(this,Oi)&&(t.scrollTop=0),u(this,Oi,r)}template(e){let t=_r(e);if(!t)return _;let{go:r}=s(this,zr),n=e.frame?.follow!=null&&!e.frame.quiz;return g`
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
        <ol id="step-lines" class=${t.lines.length<=ep?"short":""} tabindex="0" aria-label="The step’s code" translate="no" ${R(s(this,Ci))}>
          ${t.lines.map((o,a)=>tp(o,a===t.lit,s(this,zr)))}
        </ol>
        <p id="exclusive" class="caption" ?hidden=${!t.reason}><b>Why no conflict:</b> ${t.reason}</p>
        ${zn(e.frame)}
      </section>`}};zr=new WeakMap,Ci=new WeakMap,Oi=new WeakMap;function tp(i,e,t){let{indent:r,tokens:n,isReached:o,accesses:a,outcome:d,crowd:l}=i;return g`
    <li class="${e?"lit":""} ${o?"":"unreached"}" aria-current=${e?"step":_}>
      <span class="cycles">${a.map(m=>ip(m,t))}</span>
      <span class="line">
        <code ${Re("--indent",r)}>${n.map(rp)}</code>
        <span class="values">
          ${a.map(m=>np(m,t))}
          ${d===null?_:g`<b class="outcome">${d}</b>`}
          ${l===null?_:g`<span class="crowd">${l}</span>`}
        </span>
      </span>
    </li>`}function rp({text:i,isKeyword:e,isArray:t,isLit:r}){let n=[e&&"keyword",t&&"array",r&&"now"].filter(Boolean).join(" ");return g`<span class=${n}>${i}</span>`}function ip({cycle:i,isWrite:e},{go:t}){let r=`Cycle ${i+1}, a ${e?"write":"read"}`;return g`<button type="button" class=${e?"write":"read"} aria-label=${r} title=${r}
    @click=${()=>t({cycle:i})}>${i+1}</button>`}function np({cycle:i,isWrite:e,cell:t,value:r},{go:n}){return t===null?_:e?g`<span class="access write">${t} ← <b>${r}</b></span>`:g`<button type="button" class="access read" title="Where did this value come from?"
    @click=${()=>n({origin:i})}>${t} = <b>${r}</b></button>`}var vl=5e3,Di,Zn=class extends Y{constructor(t){super({picture:[],accesses:[]},t);h(this,Di,L())}open({stage:t,accesses:r}={stage:[],accesses:[]}){this.setState({picture:xl(t),accesses:xl(r)}),s(this,Di).value?.showModal()}template(){let{picture:t,accesses:r}=this.state,n=o=>M([o],()=>o.map(a=>g`<li>${a}</li>`));return g`
      <dialog id="words-dialog" aria-label="This step as text" ${R(s(this,Di))}>
        <h2>The picture</h2>
        <ul id="stage-words" tabindex="0" aria-label="The picture">${n(t)}</ul>
        <h2>The accesses of the step</h2>
        <ul id="memory-words" tabindex="0" aria-label="The accesses">${n(r)}</ul>
        ${qe()}
      </dialog>`}};Di=new WeakMap;function xl(i){let e=i.length-vl;return e>0?[...i.slice(0,vl),`And ${e} more.`]:i}function $l({about:i,frame:e,panels:t},r,n){let{preview:o,refs:a}=r;return g`
    <div id="timeline-panel" ?hidden=${!t.has("timeline")}>
      <div class="surface">
        <canvas id="timeline" role="img" aria-label="Timeline: the spans of the run, over each step's processors"
          ${R(a.timeline)}></canvas>
        <div id="preview-box" class="card" ?hidden=${!o} ${Re("--at",o?.fraction??0)}>
          <canvas id="preview" ${R(a.preview)}></canvas><span id="preview-caption">${o?.caption}</span>
        </div>
      </div>
      <div id="jumps">
        ${M([i,e],()=>sp(i,e,n))}
        ${M([i],()=>op(i?.moments??[],n))}
      </div>
    </div>`}function sp(i,e,{go:t}){let r=({currentTarget:n})=>{let o=n.valueAsNumber,a=Number.isNaN(o)?e?.step??0:Math.trunc(o);t({step:Math.min(Math.max(a,0),i?.steps??0)})};return g`
    <label>
      Step
      <input id="step" type="number" min="0" max=${i?.steps??_} .value=${W(e?String(jn(e)):"")}
        @change=${r} />
      <span id="steps">${i&&`of ${yr(i.steps)}`}</span>
    </label>`}function op(i,{go:e}){let t=({currentTarget:r})=>{let n=r;e({step:Number(n.value)}),n.selectedIndex=0};return g`
    <select id="moments" aria-label="Jump to a notable moment" ?hidden=${i.length===0} @change=${t}>
      <option disabled selected>Jump to…</option>
      ${j(i.map(([r,n])=>({value:String(n),label:`${r} (step ${n})`})))}
    </select>`}function eo(i,e,t){let r=new Map,n=0,o=!1;i.addEventListener("pointerdown",d=>{if(d.button!==0)return;let l=e(d);i.setPointerCapture(d.pointerId),r.set(d.pointerId,l),n=r.size===1?0:4,o=d.pointerType==="touch"&&t.ignoresOneFinger?.()===!0,t.point(r.size===1&&!o?l:void 0),t.press?.(l)}),i.addEventListener("pointermove",d=>{let[l,m]=[e(d),r.get(d.pointerId)];if(!m)return t.point(l);n=Math.max(n,Qs(l,m)),n>=4&&r.set(d.pointerId,l);let f=[...r].find(([b])=>b!==d.pointerId)?.[1];f?t.zoom?.(Qs(l,f)/Math.max(Qs(m,f),1),f):n>=4&&!o&&t.drag({x:l.x-m.x,y:l.y-m.y},l)}),i.addEventListener("pointerup",d=>r.delete(d.pointerId)&&!o&&(n<4?t.click:t.drop)?.()),i.addEventListener("pointercancel",d=>r.delete(d.pointerId)),i.addEventListener("pointerleave",()=>t.point(void 0));let a=d=>{let l=d.ctrlKey||i.getRootNode().host.matches(":focus-within");if(!t.zoom||!l)return;d.preventDefault();let m=d.deltaY*(d.deltaMode===WheelEvent.DOM_DELTA_PIXEL?1:30);t.zoom(Math.exp(-Math.max(-150,Math.min(m,150))/400),e(d))};i.addEventListener("wheel",a,{passive:!1})}function Qs(i,e){return Math.hypot(i.x-e.x,i.y-e.y)}var to=["stage","memory","timeline"],ap=14,lp=.55,oe,rr,Ni,Ii,Fi,rt,Hi,it,x,Ve,tt,ro,io,Qn,no,es,so,oo,Sl,ts=class{constructor(e){h(this,x);ee(this,"refs",{stage:L(),memory:L(),timeline:L(),preview:L()});h(this,oe);h(this,rr);ee(this,"editor");h(this,Ni);h(this,Ii,"");h(this,Fi);h(this,rt,!0);h(this,Hi,{start:0,ms:0});h(this,it);u(this,oe,e)}get spoken(){return s(this,Ii)}get preview(){return s(this,it)}bind(){c(this,x,oo).call(this,"stage"),c(this,x,oo).call(this,"memory"),c(this,x,Sl).call(this);let e=new ResizeObserver(()=>this.repaint());for(let t of to)e.observe(c(this,x,Ve).call(this,t))}watchScreen(e){let t=()=>{this.repaint(),matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change",t,{signal:e,once:!0})};t()}open(e){if(u(this,rr,e),!e)for(let t of[...to,"preview"])c(this,x,Ve).call(this,t).width=0;this.animate(0)}moveCursor(e,t){u(this,Ni,e),u(this,Ii,c(this,x,tt).call(this,e)?.moveCursor(e,t)??""),s(this,oe).onPoint(),this.repaint()}click(e=s(this,Ni)??"stage"){try{c(this,x,tt).call(this,e)?.click()}catch(t){s(this,oe).fail(t)}this.repaint(),s(this,oe).onInput()}zoom(e,t){let r=c(this,x,Ve).call(this,"stage"),{x:n,y:o}=t??c(this,x,no).call(this,r.clientWidth/2,r.clientHeight/2);c(this,x,tt).call(this,"stage")?.zoom(e,n,o),this.repaint()}fit(){c(this,x,tt).call(this,"stage")?.fit(),this.repaint()}animate(e){u(this,Hi,{start:performance.now(),ms:e}),u(this,rt,!0),c(this,x,io).call(this)}repaint(){u(this,rt,!0),c(this,x,ro).call(this)}};oe=new WeakMap,rr=new WeakMap,Ni=new WeakMap,Ii=new WeakMap,Fi=new WeakMap,rt=new WeakMap,Hi=new WeakMap,it=new WeakMap,x=new WeakSet,Ve=function(e){let t=this.refs[e].value;if(!t)throw new Error(`the ${e} canvas has not been rendered`);return t},tt=function(e){return e==="stage"&&this.editor||s(this,rr)},ro=function(){s(this,Fi)??u(this,Fi,requestAnimationFrame(()=>{u(this,Fi,void 0);try{c(this,x,io).call(this)}catch(e){s(this,oe).fail(e)}}))},io=function(){let e=s(this,rr);if(!e)return;let{start:t,ms:r}=s(this,Hi),n=r>0?Math.min((performance.now()-t)/r,1):1,o=getComputedStyle(c(this,x,Ve).call(this,"stage")).colorScheme==="dark",a=l=>c(this,x,so).call(this,l,c(this,x,es).call(this),(m,f,b)=>c(this,x,tt).call(this,l)?.paint(l,m,f,b,o,n));to.filter(l=>s(this,rt)||e.isMoving(l)).forEach(a);let d=s(this,it);if(d&&s(this,rt)&&c(this,x,so).call(this,"preview",c(this,x,es).call(this)*lp,(l,m,f)=>{c(this,x,Qn).call(this,d.fraction,e.preview(d.fraction,l,m,f,o))}),s(this,rt)){let l=c(this,x,Ve).call(this,"stage").clientHeight;s(this,oe).onPaint(),c(this,x,Ve).call(this,"stage").clientHeight!==l&&a("stage")}u(this,rt,!1),n<1&&c(this,x,ro).call(this)},Qn=function(e,t=s(this,it)?.caption??""){let r=s(this,it);u(this,it,e===void 0?void 0:{fraction:e,caption:t}),(r?.fraction!==e||r?.caption!==s(this,it)?.caption)&&s(this,oe).update()},no=function(e,t){let r=c(this,x,es).call(this);return{x:e/r,y:t/r}},es=function(){return Number.parseFloat(getComputedStyle(c(this,x,Ve).call(this,"stage")).fontSize)/ap},so=function(e,t,r){let n=c(this,x,Ve).call(this,e),{clientWidth:o,clientHeight:a}=n,d=n.getContext("2d");if(!d||o===0||a===0)return;let l=devicePixelRatio*Math.min(Math.max(Math.round(10*n.getBoundingClientRect().width/o)/10,1),3),[m,f]=[Math.round(o*l),Math.round(a*l)];(n.width!==m||n.height!==f)&&Object.assign(n,{width:m,height:f}),d.setTransform(t*m/o,0,0,t*f/a,0,0),d.direction="ltr",r(d,o/t,a/t)},oo=function(e){let t=c(this,x,Ve).call(this,e);eo(t,r=>c(this,x,no).call(this,r.offsetX,r.offsetY),{point:r=>{c(this,x,tt).call(this,e)?.point(e,r?.x,r?.y)&&(this.repaint(),s(this,oe).onPoint()),t.style.cursor=c(this,x,tt).call(this,e)?.cursor()??""},click:()=>this.click(e),drag:r=>{c(this,x,tt).call(this,e)?.drag(e,r.x,r.y),this.repaint()},drop:s(this,oe).onInput,zoom:e==="stage"?(r,n)=>this.zoom(r,n):void 0,ignoresOneFinger:s(this,oe).stepsByTouch})},Sl=function(){let e=c(this,x,Ve).call(this,"timeline"),t=({x:n})=>Math.min(Math.max((n-2)/(e.clientWidth-4),0),1),r=n=>{c(this,x,Qn).call(this,void 0),s(this,oe).go({scrub:t(n)})};eo(e,n=>({x:n.offsetX,y:n.offsetY}),{point:n=>{c(this,x,Qn).call(this,n&&s(this,rr)&&t(n)),this.repaint()},press:r,drag:(n,o)=>r(o)})};var Al={ArrowRight:"forward",PageDown:"forward",ArrowLeft:"back",PageUp:"back",ArrowDown:"into",ArrowUp:"out",Home:"start",End:"end",Escape:"deselect"},kl={",":["stage",-1],".":["stage",1],"<":["memory",-1],">":["memory",1]},Tl={"+":1,"=":1,"-":-1};function Rl(i,{canvases:e,editor:t,presenting:r}){let{host:n}=i;function o(a,d){if(t.isOpen&&t.handleKey(a))return!0;if(a.ctrlKey||a.metaKey||a.altKey)return!1;let{key:l}=a;if(kl[l])e.moveCursor(...kl[l]);else if(l==="Enter"&&d===n)e.click();else if(l==="f"||l==="Escape"&&r.isOn)r.toggle();else if(Al[l])i.go(Al[l]);else if(l==="?")i.openDialog("help");else if(l==="t")i.openDialog("text");else if(Tl[l]&&r.isOn)r.resizeText(Tl[l]);else if(l===" "&&!d.matches("button, summary"))i.togglePlay();else return!1;return!0}n.addEventListener("keydown",a=>{let[d]=a.composedPath();if(!(d instanceof Element))return;if(d.matches("input, select, textarea")&&!a.key.startsWith("Page")||d.closest("dialog"))return a.stopPropagation();o(a,d)&&(a.preventDefault(),a.stopPropagation())})}function El(i,e){let t=!1;for(let o of["pointerdown","keydown"])i.addEventListener(o,()=>{t=o==="pointerdown"});let r=(o,a)=>{let d=o.composedPath();return d.slice(0,d.indexOf(i)).some(l=>l instanceof Element&&l.matches(a))},n=o=>a=>{r(a,o)&&!r(a,"dialog")&&t&&!i.querySelector("dialog[open]")&&e()};i.addEventListener("change",n("select")),i.addEventListener("click",n("button")),i.addEventListener("close",({target:o})=>t&&!o.open&&e(),{capture:!0})}function Pl(i,e){let{frame:t,panels:r}=i,n={dark:i.isDark,editing:i.isEditing,conflict:t?.conflicts,broken:e.isBroken,asking:t?.quiz},o=Object.entries(n).flatMap(([a,d])=>d?[a]:[]);return g`
    ${e.printout}
    <div id="player" class="palette ${o.join(" ")}" data-memory=${t?.isStrip?"strip":"whole"}
      ${Re("--text-scale",e.textScale)}>
      ${e.menuBar}
      ${e.notice}
      ${e.narration}
      <span id="spoken" aria-live="polite">${e.spoken}</span>
      <div id="middle" ?hidden=${!r.has("stage")&&!r.has("pseudocode")&&!_r(i)}>
        ${e.stage}
        ${e.pseudocode}
        ${e.stepCode}
        ${e.editor}
      </div>
      ${e.memory}
      <footer ?hidden=${!r.has("timeline")&&!As(i)}>
        ${e.timeline}
        ${e.controls}
      </footer>
      ${e.presenting}
      ${e.dialogs}
    </div>`}var Ml={story:1300,steps:550,cycles:400},dp={story:22,steps:6,cycles:6},cp=1200,ao=.25,lo=16,At,ir,Vi,Wr,kt,ji,Ye,co,Gi,rs=class{constructor(e,t,r,n){h(this,Ye);ee(this,"speed",1);ee(this,"offeredSpeeds",[ao,.5,1,2,4,lo]);h(this,At);h(this,ir);h(this,Vi);h(this,Wr);h(this,kt);h(this,ji,!0);u(this,At,e),u(this,ir,t),u(this,Vi,r),u(this,Wr,n)}get isPlaying(){return s(this,kt)!==void 0}readSpeed(){let e=s(this,At).getAttribute("speed")??"1",t=Number(e)>=ao&&Number(e)<=lo;return this.speed=t?Number(e):1,this.offeredSpeeds.includes(this.speed)||this.offeredSpeeds.push(this.speed),s(this,Wr).call(this),t?void 0:`the speed \`${e}\` is not a number from ${ao} to ${lo}`}autoplay(){s(this,At).hasAttribute("autoplay")&&c(this,Ye,Gi).call(this,cp)}setVisible(e){u(this,ji,e)}play(){this.isPlaying||c(this,Ye,co).call(this)}pause(){c(this,Ye,Gi).call(this,void 0)}toggle(){this.isPlaying?this.pause():this.play()}motionMs(){return matchMedia("(prefers-reduced-motion: reduce)").matches?0:Ml[s(this,ir).call(this)?.detail??"story"]/this.speed}};At=new WeakMap,ir=new WeakMap,Vi=new WeakMap,Wr=new WeakMap,kt=new WeakMap,ji=new WeakMap,Ye=new WeakSet,co=function(){c(this,Ye,Gi).call(this,250);let e=s(this,kt);if(!s(this,ji)&&s(this,At).hasAttribute("autoplay"))return;s(this,Vi).call(this,s(this,ir).call(this)?.atEnd?"start":"nextOrBreak");let t=s(this,ir).call(this);if(!t||s(this,kt)!==e)return;let r=dp[t.detail]*t.narration.length,n=t.quiz!==null||t.atBreak||t.atEnd&&!s(this,At).hasAttribute("loop");c(this,Ye,Gi).call(this,n?void 0:(Ml[t.detail]+r)/this.speed)},Gi=function(e){let t=this.isPlaying;clearTimeout(s(this,kt)),u(this,kt,e===void 0?void 0:setTimeout(()=>c(this,Ye,co).call(this),e)),this.isPlaying!==t&&s(this,Wr).call(this)};function Ll(i,e){let t=!1,r=!1;return()=>{if(r=!0,!t){t=!0;try{for(;r;)r=!1,_s(e(),i)}finally{t=!1}}}}var Cl=`/* Generated from src/scene/color.rs. */
:root, .palette { --page: #f4f6f9; --paper: #ffffff; --wash: #e9edf3; --faint: #d5dbe5; --line: #98a3b6; --muted: #566178; --ink: #1d2433; --read: #0072b2; --write: #c85200; --write-text: #b04800; --good: #007d5b; --good-text: #006e50; --conflict: #b3104f; --focus: #7a3fd1; --current: #ffe096; }
.palette.dark { --page: #10141c; --paper: #1a202c; --wash: #283142; --faint: #3b465a; --line: #717e96; --muted: #a6b0c2; --ink: #e8ecf3; --read: #56b4e9; --write: #f5923e; --write-text: #f5923e; --good: #3ecf9f; --good-text: #3ecf9f; --conflict: #ff6b9d; --focus: #c4a1ff; --current: #6b5416; }
@media screen and (prefers-color-scheme: dark) { :root { --page: #10141c; --paper: #1a202c; --wash: #283142; --faint: #3b465a; --line: #717e96; --muted: #a6b0c2; --ink: #e8ecf3; --read: #56b4e9; --write: #f5923e; --write-text: #f5923e; --good: #3ecf9f; --good-text: #3ecf9f; --conflict: #ff6b9d; --focus: #c4a1ff; --current: #6b5416; } }
`;var Ol=`dialog {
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
`;var Dl=`/* The look of the plain elements, and the classes that several panels use. */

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
`;var Nl=`#controls {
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
`;var Il=`#editor-panel {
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
`;var Fl=`#graph-dialog {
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
`;var Hl=`#help-dialog dl {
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
`;var Gl=`#memory-panel {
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
`;var Vl=`header {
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
`;var jl=`#story {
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
`;var Bl=`/* A remark or an error takes room of its own, so that it hides nothing. */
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
`;var Ul=`/* Present overrides the panels' own styles.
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
`;var zl=`#printout {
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
`;var Wl=`#code-panel {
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
`;var ql=`#settings-dialog label {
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
`;var Kl=`#share-dialog {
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
`;var Yl=`#stage-panel {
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
`;var Jl=`#step-code {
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
`;var Xl=`#words-dialog ul {
  max-height: 33vh;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
`;var Zl=`#timeline-panel {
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
`;var Ql=`/* The scales of type, space and corners, for the pages and for the player's shadow tree.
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
`;var ed=`/* The player's box and the rows in it. Its font size follows the screen, and every length in em follows that. */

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
`;var Cp=[Cl,Ql,Dl,Ol,ed],Op=[Vl,Bl,jl,Yl,Wl,Jl,Il,Gl,Zl,Nl],Dp=[Fl,Kl,Xl,ql,Hl],Np=[Ul,zl],td=new WeakMap;function rd(i){let e=i.ownerDocument.defaultView??window,t=td.get(e.document)??_n([Cp,Op,Dp,Np].flat().join(""),e);td.set(e.document,t),i.adoptedStyleSheets=[t]}var Ip={tabindex:"0",role:"group","aria-label":"PRAM player","data-prevent-swipe":""},qr,nt,Kr,J,je,Yr,Jr,Xr,Zr,G,ye,Qr,ve,Tt,ei,Bi,Ui,zi,Wi,qi,ti,ri,Rt,ii,E,is,id,nd,sd,od,ns,ad,po,ld,dd,ho,ss=class{constructor(e,t){h(this,E);ee(this,"graphStore");ee(this,"notice");ee(this,"playback");ee(this,"canvases");h(this,qr);h(this,nt);h(this,Kr);h(this,J);h(this,je);h(this,Yr);h(this,Jr);h(this,Xr);h(this,Zr);h(this,G);h(this,ye);h(this,Qr);h(this,ve);h(this,Tt);h(this,ei);h(this,Bi,L());h(this,Ui,L());h(this,zi,matchMedia("(prefers-color-scheme: dark)"));h(this,Wi);h(this,qi);h(this,ti);h(this,ri,[]);h(this,Rt);h(this,ii);let r=e.attachShadow({mode:"open"}),n=Ll(r,()=>c(this,E,id).call(this));u(this,nt,e),u(this,Kr,r),u(this,J,t),u(this,je,n);let o=c(this,E,nd).call(this);u(this,Yr,o);let a=()=>e.hasAttribute("data-page");u(this,qr,new kn(a)),this.graphStore=new Rn(a,{onChange:()=>c(this,E,ad).call(this),warn:(l,m)=>this.notice.warn(l,m)}),this.playback=new rs(e,()=>t.run()?.frame,t.go,n),this.canvases=new ts({update:n,go:o.go,fail:t.fail,onInput:()=>s(this,G).isOpen?s(this,G).sync():t.refresh(),onPoint:()=>c(this,E,ld).call(this),onPaint:()=>c(this,E,dd).call(this),stepsByTouch:()=>s(this,ye).stepsByTouch}),this.notice=new Vn({update:n,retry:t.restart,showRows:()=>s(this,ve).open(),cancel:()=>{s(this,Tt).cancelSaving(),t.cancel()}}),u(this,Jr,new Gn(o,l=>{t.run()?.viewer.pointAtMention(l),this.canvases.repaint()})),u(this,Xr,new Wn(o)),u(this,Zr,new Xn(o));let d={graphStore:this.graphStore,draftStore:s(this,qr),notice:this.notice};u(this,G,new Cn(o,{runs:t,canvases:this.canvases,...d})),u(this,ye,new Bn(r,o,()=>c(this,E,ns).call(this))),u(this,Qr,new Un(o,{viewerAtOnce:()=>t.runAtOnce()?.viewer,panels:()=>c(this,E,is).call(this).panels,noticeText:()=>this.notice.text,onEnd:()=>this.canvases.repaint()})),u(this,ve,new Fn(o,{...d,importGraph:(l,m)=>this.importGraph(l,m),acceptsFiles:()=>c(this,E,od).call(this)})),u(this,Tt,new Yn(o,t,this.notice,()=>({algorithm:s(this,Rt)?.algorithm?.name??"",example:s(this,ii)?.value??"",isProgram:s(this,Rt)?.isProgram===!0,speed:this.playback.speed}))),u(this,ei,new Zn(n)),n(),this.canvases.bind(),Rl(o,{canvases:this.canvases,editor:s(this,G),presenting:s(this,ye)}),El(r,o.focus)}connect(e,t){let r=s(this,nt);rd(s(this,Kr));for(let[o,a]of Object.entries(Ip))r.hasAttribute(o)||r.setAttribute(o,a);r.hasAttribute("data-focus")&&s(this,Yr).focus();let n=new IntersectionObserver(o=>{let a=o.at(-1)?.isIntersecting===!0;a&&t(),this.playback.setVisible(a),this.canvases.repaint()});n.observe(r),e.addEventListener("abort",()=>n.disconnect()),this.canvases.watchScreen(e),s(this,Qr).watch(e),this.graphStore.follow(e),s(this,qr).records.follow(()=>s(this,ve).reloadLists(),e),s(this,zi).addEventListener("change",()=>c(this,E,ns).call(this),{signal:e}),s(this,je).call(this)}async importGraph(e,t=Qe){let r=e.link(),{summary:n,warnings:o}=e.summary();e.free(),s(this,G).close(),this.graphStore.bring(r,t),await s(this,J).runGraph(r,o),s(this,J).run()?.link===r&&this.notice.report(n,o,s(this,ve).hasRead(r))}open(e,{viewer:t,about:r}){u(this,Wi,r),this.notice.clear(),this.showMenus(e,r),s(this,ve).offerFamilies(e),this.canvases.open(t),this.playback.autoplay(),c(this,E,ho).call(this)}close(){this.playback.pause(),s(this,Tt).cancelSaving(),s(this,G).close(),this.canvases.open(void 0)}closeEditor(){s(this,G).close()}showMenus(e,t){u(this,Rt,Ja(s(this,nt),e,t)),c(this,E,po).call(this)}show(e){u(this,qi,e.frame),u(this,ti,e.viewer.pointing()),s(this,Jr).setSentences(e.frame),s(this,ye).setPosition(e),s(this,je).call(this),s(this,Xr).revealLine(e.frame.line),s(this,Zr).reveal(e.frame.stepCode),Ka(s(this,Kr))}navigate(e){typeof e=="object"&&("pin"in e||"lane"in e||"detail"in e)||this.playback.pause(),s(this,G).close(),s(this,J).go(e)}animate(e){let t=typeof e=="object"&&("scrub"in e||"time"in e);this.canvases.animate(t?0:this.playback.motionMs())}applyDisplayAttribute(e){c(this,E,ns).call(this),e==="autoplay"&&s(this,J).run()&&this.playback.autoplay(),e==="speed"&&c(this,E,ho).call(this)}};qr=new WeakMap,nt=new WeakMap,Kr=new WeakMap,J=new WeakMap,je=new WeakMap,Yr=new WeakMap,Jr=new WeakMap,Xr=new WeakMap,Zr=new WeakMap,G=new WeakMap,ye=new WeakMap,Qr=new WeakMap,ve=new WeakMap,Tt=new WeakMap,ei=new WeakMap,Bi=new WeakMap,Ui=new WeakMap,zi=new WeakMap,Wi=new WeakMap,qi=new WeakMap,ti=new WeakMap,ri=new WeakMap,Rt=new WeakMap,ii=new WeakMap,E=new WeakSet,is=function(){let e=s(this,nt),t=e.getAttribute("theme"),r=e.getAttribute("panels")?.split(/[\s,]+/);return{about:s(this,Wi),frame:s(this,qi),pointing:s(this,ti),panels:s(this,ye).choosePanels(da.filter(n=>r?.includes(n)??!0)),isDark:t==="dark"||t!=="light"&&s(this,zi).matches,isEditing:s(this,G).isOpen,isPresenting:s(this,ye).isOn,isPredicting:e.hasAttribute("predict"),isPlaying:this.playback.isPlaying,isAutoplay:e.hasAttribute("autoplay"),isGraphFixed:bt(e)||e.hasAttribute("example")}},id=function(){let e=c(this,E,is).call(this),t=s(this,Yr),r=s(this,Rt);return Pl(e,{isBroken:this.notice.isFatal,textScale:s(this,ye).textScale,spoken:this.canvases.spoken,printout:s(this,Qr).template(),menuBar:Za(e,r,s(this,ii),t),notice:this.notice.template(),narration:s(this,Jr).template(e,s(this,G).hint),stage:yl(e,s(this,ri),this.canvases,t),pseudocode:s(this,Xr).template(e),stepCode:s(this,Zr).template(e),editor:s(this,G).template(),memory:qa(e,this.canvases,t),timeline:$l(e,this.canvases,t),controls:pa(e,this.playback,t),presenting:s(this,ye).template(e),dialogs:[s(this,ve).template(),s(this,Tt).template(),s(this,ei).template(),M([r],()=>ll(r,s(this,Bi),t)),M([r],()=>Wa(r?.catalogue,s(this,Ui)))]})},nd=function(){let e=s(this,nt);return{host:e,update:s(this,je),focus:()=>e.focus({preventScroll:!0}),go:t=>this.navigate(t),nextSeed:()=>e.setAttribute("seed",String((Number(e.getAttribute("seed"))+1)%2**32)),verifyTree:t=>{this.navigate({draft:!1});let r=s(this,J).run()?.impliedExample;r&&e.setAttribute("example",r),e.setAttribute("tree",t.join(" "))},openStoredGraph:t=>{s(this,ve).close(),s(this,G).close(),e.removeAttribute("set"),this.graphStore.open(t),s(this,J).runGraph(t.value.link).catch(()=>{})},openDialog:t=>c(this,E,sd).call(this,t),togglePlay:()=>this.playback.toggle(),togglePresenting:()=>s(this,ye).toggle(),toggleEditor:()=>s(this,G).isOpen?s(this,G).close():s(this,G).open(),closeEditor:()=>s(this,G).close()}},sd=function(e){e==="graph"?s(this,ve).open():e==="share"?s(this,Tt).open():e==="text"?s(this,ei).open(s(this,J).run()?.viewer.words()):e==="settings"?s(this,Bi).value?.showModal():s(this,Ui).value?.showModal()},od=function(){let{about:e,panels:t,isPresenting:r}=c(this,E,is).call(this);return t.has("menu")&&e?.takesGraph!==!1&&!r&&!this.notice.isFatal},ns=function(){let e=s(this,J).run();e?this.show(e):s(this,je).call(this),this.canvases.repaint()},ad=function(){s(this,ve).reloadLists(),c(this,E,po).call(this)},po=function(){u(this,ii,Xa(s(this,nt),s(this,Rt),this.graphStore)),s(this,je).call(this)},ld=function(){u(this,ti,s(this,J).run()?.viewer.pointing()),s(this,je).call(this)},dd=function(){let e=s(this,J).run()?.viewer.legend()??[];JSON.stringify(e)!==JSON.stringify(s(this,ri))&&(u(this,ri,e),s(this,je).call(this))},ho=function(){let e=this.playback.readSpeed();e&&s(this,J).run()&&s(this,J).fail(new Error(e))};var Fp=300,ie,xe,nr,X,$e,Z,Be,sr,ni,or,ae,cd,pd,hd,uo,mo,os=class{constructor(e,t,r){h(this,ae);h(this,ie);h(this,xe);h(this,nr);h(this,X);h(this,$e,Promise.resolve());h(this,Z);h(this,Be,!1);h(this,sr);h(this,ni);h(this,or);u(this,ie,e),u(this,xe,t),u(this,nr,r)}get run(){return s(this,X)}get ready(){return s(this,$e)}get isRecording(){return s(this,Z)!==void 0}get isActive(){return s(this,Be)&&s(this,ie).isConnected}get isOutdated(){return Ae.some(e=>s(this,ie).getAttribute(e)!==s(this,X)?.attributes[e])}get impliesAnotherExample(){let e=s(this,sr)&&Ti(s(this,ie),s(this,sr).catalogue);return e!==void 0&&e!==s(this,sr)?.impliedExample}start(){s(this,Be)||!s(this,ie).isConnected||(u(this,Be,!0),this.restart())}restart(){s(this,Z)?.abort();let e=new AbortController;u(this,Z,e),u(this,$e,c(this,ae,hd).call(this,e.signal).then(()=>s(this,Z)&&s(this,Z)!==e?s(this,$e):void 0,t=>{if(e.signal.aborted)return s(this,Z)?s(this,$e):void 0;throw u(this,Z,void 0),s(this,nr).fail(t)})),s(this,$e).catch(()=>{})}cancel(){let e=s(this,X);c(this,ae,pd).call(this),e&&(ze(s(this,ie),e.attributes),We().then(t=>s(this,xe).showMenus(t,e.about)))}stop(){s(this,Z)?.abort(),s(this,xe).close(),s(this,X)&&be(s(this,X).viewer),u(this,X,void 0),u(this,Z,void 0),u(this,Be,!1)}async runText(e){let t=s(this,$e),r=We().then(()=>s(this,xe).importGraph(ce.read(new TextEncoder().encode(e),{})));u(this,$e,r.catch(()=>t)),s(this,$e).catch(()=>{}),await r.catch(n=>{throw s(this,nr).fail(n)})}runGraph(e,t=[],r=null){return u(this,ni,{link:e,warnings:t}),ze(s(this,ie),{graph:e,tree:r,example:null,positions:null,range:null}),u(this,Be,!0),this.restart(),s(this,$e)}runAtOnce(){let e=on(),t=Dn(s(this,ie));if(s(this,X)||!e||t!==null&&t!==s(this,or)?.src)return s(this,X);let[r,n]=c(this,ae,uo).call(this,e,t===null?void 0:s(this,or)?.file),o=jo(r);return s(this,Z)?.abort(),u(this,Be,!0),c(this,ae,mo).call(this,e,o,n),s(this,X)}schedulePrefetch(e){setTimeout(()=>c(this,ae,cd).call(this,e).catch(()=>{}),Fp)}};ie=new WeakMap,xe=new WeakMap,nr=new WeakMap,X=new WeakMap,$e=new WeakMap,Z=new WeakMap,Be=new WeakMap,sr=new WeakMap,ni=new WeakMap,or=new WeakMap,ae=new WeakSet,cd=async function(e){if(s(this,Be)||e.aborted)return;await We();let t=Dn(s(this,ie));t!==null&&!s(this,Be)&&u(this,or,{src:t,file:await Hs(t,e)})},pd=function(){s(this,Z)?.abort(),u(this,Z,void 0)},hd=async function(e){let t=await We();if(e.aborted)return;s(this,X)||s(this,xe).showMenus(t);let r=Dn(s(this,ie)),n=r===null?void 0:await Hs(r,e);if(e.aborted)return;let[o,a]=c(this,ae,uo).call(this,t,n);s(this,X)&&s(this,xe).playback.pause();let d=await Vo(o,e,l=>s(this,xe).notice.progress("Recording the run\u2026",l));d&&c(this,ae,mo).call(this,t,d,a)},uo=function(e,t){let r=s(this,ie);r.hasAttribute("exercise")&&!r.hasAttribute("seed")&&ze(r,{seed:String(Math.floor(Math.random()*1e6))});let n=Lt(r,Ae),o=Ti(r,e);u(this,sr,{catalogue:e,impliedExample:o}),u(this,or,void 0);let a=s(this,ni)?.link===n.graph?s(this,ni)?.warnings??[]:[],[d,l]=Pa(r,n,o,a,t);return[d,{attributes:n,impliedExample:o,link:l,program:Is(r)}]},mo=function(e,t,r){let n=s(this,X);r.attributes.exercise!==null&&t.set("exercise","");let o={viewer:t,about:t.about(),frame:t.frame(),...r},a=n?Hp(n,o):{};u(this,Z,void 0),u(this,X,o),s(this,xe).open(e,o),n&&be(n.viewer);let d=o.link!==n?.link&&o.attributes.graph===null,l=o.program!==(n?.program??null)&&!s(this,ie).hasAttribute("data-playground");if(d||l){let m=t.result()?.warnings;m?.length&&s(this,xe).notice.report("",m)}s(this,nr).onRun(n===void 0,a)};function Hp(i,e){if(!Gp(i,e))return{};let{positions:t,follow:r,cycle:n,at:o}=i.viewer.bookmark(),a=Ae.filter(l=>i.attributes[l]!==e.attributes[l]),d={step:String(i.frame.step),cycle:String(n??0),at:o,follow:r};return{...t&&{positions:t},...a.join()==="model"&&i.program===e.program&&d}}function Gp(i,e){return i.link===e.link&&i.attributes.example===e.attributes.example&&i.impliedExample===e.impliedExample&&i.about.algorithm===e.about.algorithm}var Vp=["range","predict","breakpoints"],jp=32;function ud(i,e,t){if(e!=null){if(!/^\d+$/.test(e))throw new Error(`the ${i} \`${e}\` is not a whole number from 0 up`);return Math.min(Number(e),t)}}var le,Ue,Se,si,ge,Et,Ki,ar,md,fo,as=class{constructor(e,t,r,n){h(this,ar);h(this,le);h(this,Ue);h(this,Se);h(this,si);h(this,ge,{});h(this,Et,[]);h(this,Ki,0);u(this,le,e),u(this,Ue,t),u(this,Se,r),u(this,si,n)}get step(){let{run:e}=s(this,Se);if(e||s(this,le).isConnected)return e?.frame.step??0;let t=s(this,Et).at(-1);return typeof t=="object"&&"step"in t?t.step:Number(s(this,ge).step)||0}get hasPendingMoves(){return s(this,Et).length>0}queueAttribute(e,t){s(this,ge)[e]=t,e==="step"&&u(this,Et,[])}rememberStep(){let{run:e}=s(this,Se);e&&(s(this,ge).step=String(this.step),s(this,ge).cycle=String(e.viewer.bookmark().cycle??0))}openRun(e,t){let{step:r,cycle:n,at:o,...a}=t,d="step"in s(this,ge)||"at"in s(this,ge);u(this,ge,{...Lt(s(this,le),e?Pt:Vp),...d?a:t,...s(this,ge)}),this.applyAttributes();for(let l of s(this,Et).splice(0))this.go(l)}applyAttributes(){let{run:e}=s(this,Se);if(!e)return;let t=s(this,ge);u(this,ge,{});for(let r of Pt)r in t&&c(this,ar,fo).call(this,()=>e.viewer.set(r,t[r]));c(this,ar,fo).call(this,()=>c(this,ar,md).call(this,e,t)),"question"in t&&e.viewer.set("question",t.question),this.showFrame(),s(this,Ue).canvases.repaint()}async goWhenReady(e){s(this,le).isConnected&&await s(this,le).ready.catch(t=>s(this,Se).run?void 0:Promise.reject(t)),s(this,Se).run?s(this,Ue).navigate(e):s(this,Et).push(e)}go(e){let{run:t}=s(this,Se);if(t)try{let r=t.viewer.go(e);if(r){s(this,Ue).notice.tell(r);return}s(this,Se).isRecording||s(this,Ue).notice.clear(),this.showFrame(),s(this,Ue).animate(e)}catch(r){s(this,Ue).playback.pause(),s(this,si).call(this,r)}}showFrame(){let{run:e}=s(this,Se);if(!e)return;let t=e.frame,r=e.viewer.frame();e.frame=r,s(this,Ue).show(e),r.detail!==t.detail&&ze(s(this,le),{detail:r.detail==="story"?null:r.detail}),Uo(s(this,le),t,r);let n=r.step!==s(this,Ki);u(this,Ki,r.step),n&&Ot(s(this,le),"stepchange"),Ot(s(this,le),"statechange")}};le=new WeakMap,Ue=new WeakMap,Se=new WeakMap,si=new WeakMap,ge=new WeakMap,Et=new WeakMap,Ki=new WeakMap,ar=new WeakSet,md=function({viewer:e,frame:t,about:r},n){let{step:o,at:a}=n,d="cycle"in n?n.cycle??"0":o&&s(this,le).getAttribute("cycle"),l=s(this,le).getAttribute("detail")??"story",m=Gt.find(w=>w===l);if(!m)throw new Error(`there is no detail \`${l}\`; choose from ${Gt.join(", ")}`);let[f,b]=[ud("step",o,r.steps),ud("cycle",d,jp)];m!==t.detail&&e.go({detail:m}),(o!=null||d!=null||a!=null)&&e.openAt(f,b,a)},fo=function(e){try{e()}catch(t){s(this,si).call(this,t)}};var Bp=globalThis.HTMLElement??class{},Q,C,V,oi,lr,fd,go,Yi=class extends Bp{constructor(){super();h(this,lr);h(this,Q);h(this,C);h(this,V);h(this,oi);let t=n=>c(this,lr,go).call(this,n);u(this,Q,new ss(this,{run:()=>s(this,C).run,go:n=>s(this,V).go(n),refresh:()=>s(this,V).showFrame(),runGraph:(n,o,a)=>s(this,C).runGraph(n,o,a),runAtOnce:()=>s(this,C).runAtOnce(),restart:()=>s(this,C).restart(),cancel:()=>s(this,C).cancel(),fail:t})),u(this,C,new os(this,s(this,Q),{onRun:(n,o)=>s(this,V).openRun(n,o),fail:t})),u(this,V,new as(this,s(this,Q),s(this,C),t));let r=Object.getOwnPropertyDescriptor(this,"step");r&&Reflect.deleteProperty(this,"step")&&(this.step=r.value)}get ready(){return s(this,C).start(),s(this,C).ready}get step(){return s(this,V).step}set step(t){this.seek(t).catch(r=>c(this,lr,go).call(this,r))}get time(){return s(this,C).run?.frame.cost.time??0}get line(){let t=s(this,C).run?.frame.line??null;return t===null?null:t+1}get code(){let{stepCode:t,detail:r}=s(this,C).run?.frame??{};return!t||r==="story"?null:{lines:t.lines.map(({indent:o,tokens:a})=>" ".repeat(o)+a.map(({text:d})=>d).join("")),lit:t.lit,array:t.array}}get steps(){return s(this,C).run?.about.steps??0}get result(){return s(this,C).run?.viewer.result()??null}get state(){return zo(this,s(this,C).run)}load(t){return s(this,C).runText(t)}async seek(t){if(Number.isNaN(Number(t)))throw new RangeError(`the step \`${t}\` is not a number`);await s(this,V).goWhenReady({step:Math.min(Math.max(Math.trunc(t),0),2**31)})}seekTime(t){return s(this,V).goWhenReady({time:Math.min(Math.max(Math.trunc(t)||0,0),Number.MAX_SAFE_INTEGER)})}next(){return s(this,V).goWhenReady("next")}previous(){return s(this,V).goWhenReady("previous")}resume(){return s(this,V).goWhenReady("continue")}play(){s(this,C).start(),s(this,Q).playback.play()}pause(){s(this,Q).playback.pause()}async highlight(...t){await this.ready,s(this,C).run?.viewer.highlight(t),s(this,Q).canvases.repaint()}get shell(){return{graphStore:s(this,Q).graphStore,programWarnings:s(this,C).run?.about.programWarnings??[],closeEditor:()=>s(this,Q).closeEditor(),followLink:t=>c(this,lr,fd).call(this,t)}}connectedCallback(){let t=s(this,C);u(this,oi,new AbortController);let{signal:r}=s(this,oi);s(this,Q).connect(r,()=>t.start()),s(this,V).hasPendingMoves&&t.start(),t.schedulePrefetch(r),t.isActive&&t.isOutdated&&t.restart()}disconnectedCallback(){s(this,oi)?.abort(),queueMicrotask(()=>{this.isConnected||(s(this,V).rememberStep(),s(this,C).stop())})}attributeChangedCallback(t,r,n){if(wo(this)||r===n&&t!=="step")return;let o=s(this,C);Ae.includes(t)?(s(this,Q).closeEditor(),this.getAttribute(t)!==n&&ze(this,{[t]:n}),t==="src"&&o.run&&ze(this,{graph:null,example:null}),o.isActive&&o.restart()):Mt.includes(t)?(s(this,Q).applyDisplayAttribute(t),Ot(this,"statechange")):(s(this,V).queueAttribute(t,n),Qi.includes(t)&&o.isActive&&o.impliesAnotherExample?o.restart():o.isRecording||s(this,V).applyAttributes())}};Q=new WeakMap,C=new WeakMap,V=new WeakMap,oi=new WeakMap,lr=new WeakSet,fd=function(t){let r=s(this,C),n=Object.keys(t).filter(l=>this.getAttribute(l)!==t[l]);ze(this,t);let o=t.step??(r.run&&t.at===null?"0":null),a={...t,step:o};for(let l of[...Pt,...Zi])s(this,V).queueAttribute(l,a[l]??null);(n.some(l=>Ae.includes(l))||r.impliesAnotherExample)&&r.isActive?r.restart():r.isRecording||s(this,V).applyAttributes();for(let l of Mt)n.includes(l)&&s(this,Q).applyDisplayAttribute(l)},go=function(t){let r=ne(t);return s(this,Q).notice.error(r,t instanceof ui),Bo(this,r),t instanceof WebAssembly.RuntimeError?new Error(r):t},ee(Yi,"observedAttributes",[...Ae,...Pt,...Zi,...Mt]);var Up=[0,97,115,109,1,0,0,0,1,5,1,96,0,1,123],zp={WebAssembly:()=>typeof WebAssembly=="object","WebAssembly SIMD":()=>WebAssembly.validate(new Uint8Array(Up)),"constructed style sheets":()=>"adoptedStyleSheets"in ShadowRoot.prototype,"container queries":()=>CSS.supports("container-type","inline-size"),"color-mix()":()=>CSS.supports("color","color-mix(in srgb, red, blue)"),":has()":()=>CSS.supports("selector(:has(a))"),"ARIA properties":()=>"ariaPressed"in Element.prototype};function gd(){let i=Object.entries(zp).find(([,e])=>!e())?.[0];return i&&`This browser is too old for the PRAM player, or has a feature turned off: it lacks ${i}. Use Chrome or Edge 111, Firefox 121, Safari 16.4, or a later one.`}function bd(i){return class extends HTMLElement{constructor(){super();let e=document.createElement("p");e.textContent=i,e.setAttribute("role","alert"),this.attachShadow({mode:"open"}).appendChild(e)}get ready(){return Promise.reject(new Error(i))}connectedCallback(){this.style.display="block",this.dispatchEvent(new CustomEvent("error",{detail:{message:i}}))}}}var _d=["model","seed","params","set","tree","weight","ends","layout","header"];async function Wp(i,e,t={}){let r=typeof e=="string"?new TextEncoder().encode(e):e;if(typeof i!="string"||!ArrayBuffer.isView(r))throw new TypeError("run takes an algorithm's name, and a graph file as a string or a Uint8Array");let n=Object.keys(t).find(v=>!_d.some(S=>S===v));if(n)throw new TypeError(`run has no option \`${n}\`; it has ${_d.join(", ")}`);let{model:o,seed:a,params:d="paper",set:l={},tree:m,...f}=t,b={algorithm:i,model:o,params:d,seed:a?.toString(),set:typeof l=="string"?l:Object.entries(l).map(([v,S])=>`${v}=${S}`).join(" "),tree:m?.toString()};await We();let w;try{return w=new pr(b,r,f),await hr(w.advance.bind(w),new AbortController().signal,()=>{}),w.result()}catch(v){throw new Error(ne(v),{cause:v})}finally{w&&be(w)}}if(typeof customElements<"u"&&!customElements.get("pram-mst")){let i=gd();customElements.define("pram-mst",i?bd(i):Yi)}export{Yi as PramMst,Wp as run};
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
