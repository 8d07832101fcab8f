var Ho=Object.defineProperty;var nr=o=>{throw TypeError(o)};var No=(o,e,t)=>e in o?Ho(o,e,{enumerable:!0,configurable:!0,writable:!0,value:t}):o[e]=t;var K=(o,e,t)=>No(o,typeof e!="symbol"?e+"":e,t),ui=(o,e,t)=>e.has(o)||nr("Cannot "+t);var r=(o,e,t)=>(ui(o,e,"read from private field"),t?t.call(o):e.get(o)),p=(o,e,t)=>e.has(o)?nr("Cannot add the same private member more than once"):e instanceof WeakSet?e.add(o):e.set(o,t),m=(o,e,t,n)=>(ui(o,e,"write to private field"),n?n.call(o,t):e.set(o,t),t),d=(o,e,t)=>(ui(o,e,"access private method"),t);var _=(o,e,t,n)=>({set _(i){m(o,e,i,t)},get _(){return r(o,e,n)}});function ir(o){return e=>o.getElementById(e)}function w(o,e={},...t){let n=Object.assign(document.createElement(o),e);return n.append(...t),n}function lt(o,e,t){for(;o.children.length>e.length;)o.lastElementChild?.remove();e.forEach((n,i)=>{let s=o.children[i]??o.appendChild(w("button",{type:"button",value:String(i)}));s.textContent=n,s.ariaPressed=String(i===t)})}function Be(o,e){o.addEventListener("click",({target:t})=>{t instanceof HTMLButtonElement&&e(Number(t.value))})}function Wt(o,e=globalThis){let t=new e.CSSStyleSheet;return t.replaceSync(o),t}function Hn(o,e){let t=URL.createObjectURL(new Blob(e,{type:"application/octet-stream"}));w("a",{href:t,download:o}).click(),setTimeout(()=>URL.revokeObjectURL(t),6e4)}var In=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,rr.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_contests_free(e,0)}charts(e,t){let n,i;try{let l=h.contests_charts(this.__wbg_ptr,e,t);var s=l[0],a=l[1];if(l[3])throw s=0,a=0,b(l[2]);return n=s,i=a,E(s,a)}finally{h.__wbindgen_free(n,i,1)}}entrants(){let e=h.contests_entrants(this.__wbg_ptr);if(e[2])throw b(e[1]);return b(e[0])}findings(){let e=h.contests_findings(this.__wbg_ptr);if(e[2])throw b(e[1]);return b(e[0])}constructor(){let e=h.contests_new();if(e[2])throw b(e[1]);return this.__wbg_ptr=e[0],rr.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(In.prototype[Symbol.dispose]=In.prototype.free);var ct=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,or.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_editor_free(e,0)}click(){let e=h.editor_click(this.__wbg_ptr);if(e[1])throw b(e[0])}cursor(){let e,t;try{let n=h.editor_cursor(this.__wbg_ptr);return e=n[0],t=n[1],E(n[0],n[1])}finally{h.__wbindgen_free(e,t,1)}}drag(e,t,n){h.editor_drag(this.__wbg_ptr,e,t,n)}edit(e){let t=h.editor_edit(this.__wbg_ptr,e);if(t[1])throw b(t[0])}fit(e){h.editor_fit(this.__wbg_ptr,e)}link(){let e,t;try{let n=h.editor_link(this.__wbg_ptr);return e=n[0],t=n[1],E(n[0],n[1])}finally{h.__wbindgen_free(e,t,1)}}constructor(e){me(e,$);let t=h.editor_new(e.__wbg_ptr);return this.__wbg_ptr=t,or.register(this,this.__wbg_ptr,this),this}paint(e,t,n,i,s,a){h.editor_paint(this.__wbg_ptr,e,t,n,i,s,a)}point(e,t,n){return h.editor_point(this.__wbg_ptr,e,!M(t),M(t)?0:t,!M(n),M(n)?0:n)!==0}rove(e,t){let n=h.editor_rove(this.__wbg_ptr,e,t),i;return n[0]!==0&&(i=E(n[0],n[1]),h.__wbindgen_free(n[0],n[1]*1,1)),i}save(e){let t,n;try{let a=h.editor_save(this.__wbg_ptr,e);var i=a[0],s=a[1];if(a[3])throw i=0,s=0,b(a[2]);return t=i,n=s,E(i,s)}finally{h.__wbindgen_free(t,n,1)}}state(){let e=h.editor_state(this.__wbg_ptr);if(e[2])throw b(e[1]);return b(e[0])}zoom(e,t,n,i){h.editor_zoom(this.__wbg_ptr,e,t,n,i)}};Symbol.dispose&&(ct.prototype[Symbol.dispose]=ct.prototype.free);var Y=class o{static __wrap(e){let t=Object.create(o.prototype);return t.__wbg_ptr=e,sr.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,sr.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_parts_free(e,0)}static beamer(e,t){me(e,$);let n=h.parts_beamer(e.__wbg_ptr,t);if(n[2])throw b(n[1]);return o.__wrap(n[0])}static gif(e,t,n){me(e,$);let i=h.parts_gif(e.__wbg_ptr,t,n);if(i[2])throw b(i[1]);return o.__wrap(i[0])}static handout(e,t){me(e,$);let n=h.parts_handout(e.__wbg_ptr,t);if(n[2])throw b(n[1]);return o.__wrap(n[0])}progress(){return h.parts_progress(this.__wbg_ptr)}static slides(e,t){me(e,$);let n=h.parts_slides(e.__wbg_ptr,t);if(n[2])throw b(n[1]);return o.__wrap(n[0])}take(){let e=h.parts_take(this.__wbg_ptr);if(e[3])throw b(e[2]);let t;return e[0]!==0&&(t=_r(e[0],e[1]).slice(),h.__wbindgen_free(e[0],e[1]*1,1)),t}static trace(e){me(e,$);let t=h.parts_trace(e.__wbg_ptr);if(t[2])throw b(t[1]);return o.__wrap(t[0])}static worksheets(e,t,n,i,s){me(e,$);let a=+t,l=+n,c=+s,u=N(i,h.__wbindgen_malloc,h.__wbindgen_realloc),f=A,v=h.parts_worksheets(e.__wbg_ptr,a,l,u,f,c);if(v[2])throw b(v[1]);return o.__wrap(v[0])}};Symbol.dispose&&(Y.prototype[Symbol.dispose]=Y.prototype.free);var zn=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ar.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_prover_free(e,0)}advance(){return h.prover_advance(this.__wbg_ptr)!==0}chart(e){let t,n;try{let i=h.prover_chart(this.__wbg_ptr,e);return t=i[0],n=i[1],E(i[0],i[1])}finally{h.__wbindgen_free(t,n,1)}}costs(){let e=h.prover_costs(this.__wbg_ptr);if(e[2])throw b(e[1]);return b(e[0])}findings(){let e=h.prover_findings(this.__wbg_ptr);if(e[2])throw b(e[1]);return b(e[0])}constructor(e,t,n){let i,s,a,l,c,u;try{i=N(e,h.__wbindgen_malloc,h.__wbindgen_realloc),s=A,a=M(t)?0:N(t,h.__wbindgen_malloc,h.__wbindgen_realloc),l=A,c=M(n)?0:N(n,h.__wbindgen_malloc,h.__wbindgen_realloc),u=A}catch(v){throw c&&h.__wbindgen_free(c,u*1,1),a&&h.__wbindgen_free(a,l*1,1),i&&h.__wbindgen_free(i,s*1,1),v}let f=h.prover_new(i,s,a,l,c,u);if(f[2])throw b(f[1]);return this.__wbg_ptr=f[0],ar.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(zn.prototype[Symbol.dispose]=zn.prototype.free);var Te=class o{static __wrap(e){let t=Object.create(o.prototype);return t.__wbg_ptr=e,lr.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,lr.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_recorder_free(e,0)}advance(){return h.recorder_advance(this.__wbg_ptr)!==0}finish(){let e=this.__destroy_into_raw(),t=h.recorder_finish(e);if(t[2])throw b(t[1]);return $.__wrap(t[0])}static ofExample(e,t){var n=M(t)?0:N(t,h.__wbindgen_malloc,h.__wbindgen_realloc),i=A;let s=h.recorder_ofExample(e,n,i);if(s[2])throw b(s[1]);return o.__wrap(s[0])}static ofExercise(e){let t=h.recorder_ofExercise(e);if(t[2])throw b(t[1]);return o.__wrap(t[0])}static ofGraph(e,t){me(t,B);let n=h.recorder_ofGraph(e,t.__wbg_ptr);if(n[2])throw b(n[1]);return o.__wrap(n[0])}progress(){return h.recorder_progress(this.__wbg_ptr)}};Symbol.dispose&&(Te.prototype[Symbol.dispose]=Te.prototype.free);var Ae=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,dr.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_snapshot_free(e,0)}constructor(e,t,n){me(e,$);let i=h.snapshot_new(e.__wbg_ptr,t,n);if(i[2])throw b(i[1]);return this.__wbg_ptr=i[0],dr.register(this,this.__wbg_ptr,this),this}page(){let e,t;try{let n=h.snapshot_page(this.__wbg_ptr);return e=n[0],t=n[1],E(n[0],n[1])}finally{h.__wbindgen_free(e,t,1)}}paint(e){h.snapshot_paint(this.__wbg_ptr,e)}svg(){let e,t;try{let n=h.snapshot_svg(this.__wbg_ptr);return e=n[0],t=n[1],E(n[0],n[1])}finally{h.__wbindgen_free(e,t,1)}}tikz(){let e,t;try{let n=h.snapshot_tikz(this.__wbg_ptr);return e=n[0],t=n[1],E(n[0],n[1])}finally{h.__wbindgen_free(e,t,1)}}};Symbol.dispose&&(Ae.prototype[Symbol.dispose]=Ae.prototype.free);var B=class o{static __wrap(e){let t=Object.create(o.prototype);return t.__wbg_ptr=e,cr.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,cr.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_usergraph_free(e,0)}account(){let e=h.usergraph_account(this.__wbg_ptr);if(e[2])throw b(e[1]);return b(e[0])}static generate(e,t,n){let i=+t,s=+n,a=N(e,h.__wbindgen_malloc,h.__wbindgen_realloc),l=A,c=h.usergraph_generate(a,l,i,s);if(c[2])throw b(c[1]);return o.__wrap(c[0])}link(){let e,t;try{let n=h.usergraph_link(this.__wbg_ptr);return e=n[0],t=n[1],E(n[0],n[1])}finally{h.__wbindgen_free(e,t,1)}}static ofLink(e){let t=N(e,h.__wbindgen_malloc,h.__wbindgen_realloc),n=A,i=h.usergraph_ofLink(t,n);if(i[2])throw b(i[1]);return o.__wrap(i[0])}paint(e,t,n,i){h.usergraph_paint(this.__wbg_ptr,e,t,n,i)}preview(){let e=h.usergraph_preview(this.__wbg_ptr);if(e[2])throw b(e[1]);return b(e[0])}static read(e,t){let n=Fn(e,h.__wbindgen_malloc),i=A,s=h.usergraph_read(n,i,t);if(s[2])throw b(s[1]);return o.__wrap(s[0])}};Symbol.dispose&&(B.prototype[Symbol.dispose]=B.prototype.free);var $=class o{static __wrap(e){let t=Object.create(o.prototype);return t.__wbg_ptr=e,hr.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,hr.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_viewer_free(e,0)}about(){let e=h.viewer_about(this.__wbg_ptr);if(e[2])throw b(e[1]);return b(e[0])}bookmark(){let e=h.viewer_bookmark(this.__wbg_ptr);if(e[2])throw b(e[1]);return b(e[0])}click(){h.viewer_click(this.__wbg_ptr)}cursor(){let e,t;try{let n=h.viewer_cursor(this.__wbg_ptr);return e=n[0],t=n[1],E(n[0],n[1])}finally{h.__wbindgen_free(e,t,1)}}drag(e,t,n){let i=h.viewer_drag(this.__wbg_ptr,e,t,n);if(i[1])throw b(i[0])}fit(e){let t=h.viewer_fit(this.__wbg_ptr,e);if(t[1])throw b(t[0])}frame(){let e=h.viewer_frame(this.__wbg_ptr);if(e[2])throw b(e[1]);return b(e[0])}go(e){let t=h.viewer_go(this.__wbg_ptr,e);if(t[3])throw b(t[2]);let n;return t[0]!==0&&(n=E(t[0],t[1]),h.__wbindgen_free(t[0],t[1]*1,1)),n}highlight(e){let t=jo(e,h.__wbindgen_malloc),n=A,i=h.viewer_highlight(this.__wbg_ptr,t,n);if(i[1])throw b(i[0])}isMoving(e){let t=h.viewer_isMoving(this.__wbg_ptr,e);if(t[2])throw b(t[1]);return t[0]!==0}legend(){let e=h.viewer_legend(this.__wbg_ptr);if(e[2])throw b(e[1]);return b(e[0])}openAt(e,t){let n=+(M(e)?Number.MAX_SAFE_INTEGER:e>>>0);var i=M(t)?0:N(t,h.__wbindgen_malloc,h.__wbindgen_realloc),s=A;h.viewer_openAt(this.__wbg_ptr,n,i,s)}paint(e,t,n,i,s,a){let l=h.viewer_paint(this.__wbg_ptr,e,t,n,i,s,a);if(l[1])throw b(l[0])}place(){let e=h.viewer_place(this.__wbg_ptr);var t=zo(e[0],e[1]).slice();return h.__wbindgen_free(e[0],e[1]*4,4),t}plot(){return h.viewer_plot(this.__wbg_ptr)!==0}pointAtMention(e){h.viewer_pointAtMention(this.__wbg_ptr,M(e)?Number.MAX_SAFE_INTEGER:e>>>0)}point(e,t,n){let i=h.viewer_point(this.__wbg_ptr,e,!M(t),M(t)?0:t,!M(n),M(n)?0:n);if(i[2])throw b(i[1]);return i[0]!==0}pointing(){let e=h.viewer_pointing(this.__wbg_ptr);if(e[2])throw b(e[1]);return b(e[0])}preview(e,t,n,i,s){let a,l;try{let c=h.viewer_preview(this.__wbg_ptr,e,t,n,i,s);return a=c[0],l=c[1],E(c[0],c[1])}finally{h.__wbindgen_free(a,l,1)}}result(){let e=h.viewer_result(this.__wbg_ptr);if(e[2])throw b(e[1]);return b(e[0])}rove(e,t){let n=h.viewer_rove(this.__wbg_ptr,e,t);if(n[3])throw b(n[2]);let i;return n[0]!==0&&(i=E(n[0],n[1]),h.__wbindgen_free(n[0],n[1]*1,1)),i}set(e,t){let n,i,s,a;try{n=N(e,h.__wbindgen_malloc,h.__wbindgen_realloc),i=A,s=M(t)?0:N(t,h.__wbindgen_malloc,h.__wbindgen_realloc),a=A}catch(c){throw s&&h.__wbindgen_free(s,a*1,1),n&&h.__wbindgen_free(n,i*1,1),c}let l=h.viewer_set(this.__wbg_ptr,n,i,s,a);if(l[1])throw b(l[0])}words(){let e=h.viewer_words(this.__wbg_ptr);if(e[2])throw b(e[1]);return b(e[0])}zoom(e,t,n,i){let s=h.viewer_zoom(this.__wbg_ptr,e,t,n,i);if(s[1])throw b(s[0])}};Symbol.dispose&&($.prototype[Symbol.dispose]=$.prototype.free);function pr(){let o=h.catalogue();if(o[2])throw b(o[1]);return b(o[0])}function ur(){return h.hasPanicked()!==0}function mr(o){let e,t;try{let n=N(o,h.__wbindgen_malloc,h.__wbindgen_realloc),i=A,s=h.linkOfProgram(n,i);return e=s[0],t=s[1],E(s[0],s[1])}finally{h.__wbindgen_free(e,t,1)}}function fr(){return h.mostBytes()>>>0}function gr(o,e,t,n){let i,s;try{let c,u,f,v,y,P;try{c=Fn(o,h.__wbindgen_malloc),u=A,f=Fn(e,h.__wbindgen_malloc),v=A,y=N(t,h.__wbindgen_malloc,h.__wbindgen_realloc),P=A}catch(ue){throw y&&h.__wbindgen_free(y,P*1,1),f&&h.__wbindgen_free(f,v*1,1),c&&h.__wbindgen_free(c,u*1,1),ue}let D=h.standalone(c,u,f,v,y,P,n);var a=D[0],l=D[1];if(D[3])throw a=0,l=0,b(D[2]);return i=a,s=l,E(a,l)}finally{h.__wbindgen_free(i,s,1)}}function Io(){return{__proto__:null,"./pram_mst_bg.js":{__proto__:null,__wbg_Error_208446807d0d1e30:function(e,t){return Error(E(e,t))},__wbg_Number_ff192a72a0dcdf6d:function(e){return Number(e)},__wbg_String_8564e559799eccda:function(e,t){let n=String(t),i=N(n,h.__wbindgen_malloc,h.__wbindgen_realloc),s=A;I().setInt32((e>>>0)+4,s,!0),I().setInt32((e>>>0)+0,i,!0)},__wbg___wbindgen_bigint_get_as_i64_11da4b52cd0aedef:function(e,t){let n=t,i=typeof n=="bigint"?n:void 0;I().setBigInt64((e>>>0)+8,M(i)?BigInt(0):i,!0),I().setInt32((e>>>0)+0,!M(i),!0)},__wbg___wbindgen_boolean_get_4f1baf9a00be3c74:function(e){let t=e,n=typeof t=="boolean"?t:void 0;return M(n)?16777215:n?1:0},__wbg___wbindgen_debug_string_f249a2a76caa9a55:function(e,t){let n=br(t),i=N(n,h.__wbindgen_malloc,h.__wbindgen_realloc),s=A;I().setInt32((e>>>0)+4,s,!0),I().setInt32((e>>>0)+0,i,!0)},__wbg___wbindgen_in_3f58a9d3b3a7eed2:function(e,t){return e in t},__wbg___wbindgen_is_bigint_5fa10641e039d3ef:function(e){return typeof e=="bigint"},__wbg___wbindgen_is_function_741ff2bb612836f5:function(e){return typeof e=="function"},__wbg___wbindgen_is_object_8b968c3ab8e96595:function(e){let t=e;return typeof t=="object"&&t!==null},__wbg___wbindgen_is_string_fc456fee5d3317de:function(e){return typeof e=="string"},__wbg___wbindgen_is_undefined_be5b34249ff1fc15:function(e){return e===void 0},__wbg___wbindgen_jsval_eq_38d7bfbe4cc84039:function(e,t){return e===t},__wbg___wbindgen_jsval_loose_eq_b2f214e2e4b30e36:function(e,t){return e==t},__wbg___wbindgen_number_get_934b640d0889af78:function(e,t){let n=t,i=typeof n=="number"?n:void 0;I().setFloat64((e>>>0)+8,M(i)?0:i,!0),I().setInt32((e>>>0)+0,!M(i),!0)},__wbg___wbindgen_string_get_7ce8eee7fd327545:function(e,t){let n=t,i=typeof n=="string"?n:void 0;var s=M(i)?0:N(i,h.__wbindgen_malloc,h.__wbindgen_realloc),a=A;I().setInt32((e>>>0)+4,a,!0),I().setInt32((e>>>0)+0,s,!0)},__wbg___wbindgen_throw_4c88d8bf264fd984:function(e,t){throw new Error(E(e,t))},__wbg_arc_df3f7eb77e59876f:function(){return oe(function(e,t,n,i,s,a){e.arc(t,n,i,s,a)},arguments)},__wbg_beginPath_ab690dc0c7efe6dc:function(e){e.beginPath()},__wbg_bezierCurveTo_fcaa1adffbe3419a:function(e,t,n,i,s,a,l){e.bezierCurveTo(t,n,i,s,a,l)},__wbg_call_40b008ba32f73991:function(){return oe(function(e,t){return e.call(t)},arguments)},__wbg_canvas_43beb1d6fd797313:function(e){let t=e.canvas;return M(t)?0:fi(t)},__wbg_clearRect_428f96a6ba73b2f4:function(e,t,n,i,s){e.clearRect(t,n,i,s)},__wbg_clip_26239db7c0b67972:function(e){e.clip()},__wbg_closePath_e9e11e034c5d75a3:function(e){e.closePath()},__wbg_data_bf4b5c8a5fc46441:function(e,t){let n=t.data,i=Fn(n,h.__wbindgen_malloc),s=A;I().setInt32((e>>>0)+4,s,!0),I().setInt32((e>>>0)+0,i,!0)},__wbg_done_57e08d0be6e30c02:function(e){return e.done},__wbg_entries_7bb1459bd9b5c2b9:function(e){return Object.entries(e)},__wbg_error_757e9472f8410341:function(e,t){let n,i;try{n=e,i=t,console.error(E(e,t))}finally{h.__wbindgen_free(n,i,1)}},__wbg_fillRect_e1f0b9915220348b:function(e,t,n,i,s){e.fillRect(t,n,i,s)},__wbg_fillText_89d353a9ad9f4a1a:function(){return oe(function(e,t,n,i,s){e.fillText(E(t,n),i,s)},arguments)},__wbg_fill_cb36fe21a8d46cd7:function(e){e.fill()},__wbg_getImageData_284584d5017b9f60:function(){return oe(function(e,t,n,i,s){return e.getImageData(t,n,i,s)},arguments)},__wbg_get_635eea311fa1a291:function(){return oe(function(e,t){return Reflect.get(e,t)},arguments)},__wbg_get_d7176cfb76d71114:function(e,t){return e[t>>>0]},__wbg_get_unchecked_e6325ad374eff861:function(e,t){return e[t>>>0]},__wbg_get_with_ref_key_fc601247060b7204:function(e,t){return e[t]},__wbg_instanceof_ArrayBuffer_12cdaa4161423e6b:function(e){let t;try{t=e instanceof ArrayBuffer}catch{t=!1}return t},__wbg_instanceof_Uint8Array_d7aeb0dcb3108fea:function(e){let t;try{t=e instanceof Uint8Array}catch{t=!1}return t},__wbg_isArray_bcf1376d0d732d08:function(e){return Array.isArray(e)},__wbg_isSafeInteger_1a35ba4d31e71d38:function(e){return Number.isSafeInteger(e)},__wbg_iterator_e4c5e8f68ada7b58:function(){return Symbol.iterator},__wbg_length_186163212ffe79c3:function(e){return e.length},__wbg_length_b03a0fabb109b1e9:function(e){return e.length},__wbg_lineTo_91262b25fb37c461:function(e,t,n){e.lineTo(t,n)},__wbg_measureText_d831259b682a3f7d:function(){return oe(function(e,t,n){return e.measureText(E(t,n))},arguments)},__wbg_moveTo_b4cd3b0b7e1585a5:function(e,t,n){e.moveTo(t,n)},__wbg_new_13de428334042d26:function(e){return new Uint8Array(e)},__wbg_new_37eb45aaf5eeb820:function(){return new Array},__wbg_new_7075786089b89c5e:function(){return new Map},__wbg_new_787b9fb330d55d78:function(e,t){return new Error(E(e,t))},__wbg_new_bb74001155cb8ca8:function(){return new Error},__wbg_new_cd4348290afae586:function(){return new Object},__wbg_next_178c1651c11432b3:function(e){return e.next},__wbg_next_af5ac6a08bb0a717:function(){return oe(function(e){return e.next()},arguments)},__wbg_normalize_2d352f86793b4b5f:function(e,t,n){return e.normalize(E(t,n))},__wbg_prototypesetcall_13162965d1fe7aa3:function(e,t,n){Uint8Array.prototype.set.call(_r(e,t),n)},__wbg_push_c9f4893fc209f768:function(e,t){return e.push(t)},__wbg_rect_ab5601e64afdbc33:function(e,t,n,i,s){e.rect(t,n,i,s)},__wbg_restore_f322d9dcee2d3472:function(e){e.restore()},__wbg_save_1375b4c2f3596b8b:function(e){e.save()},__wbg_scale_57e5c903fb153a90:function(){return oe(function(e,t,n){e.scale(t,n)},arguments)},__wbg_setLineDash_01dfd4d9d06df1ea:function(){return oe(function(e,t){e.setLineDash(t)},arguments)},__wbg_set_2793479888329cb6:function(){return oe(function(e,t,n){return Reflect.set(e,t,n)},arguments)},__wbg_set_8282f7e0d2d01336:function(e,t,n){return e.set(t,n)},__wbg_set_d2d33b52458e984a:function(e,t,n){e[t>>>0]=n},__wbg_set_e4b9a833d288759a:function(e,t,n){e[t]=n},__wbg_set_fillStyle_95fde67582a9c695:function(e,t,n){e.fillStyle=E(t,n)},__wbg_set_font_aa0c0c514c73a5fa:function(e,t,n){e.font=E(t,n)},__wbg_set_globalAlpha_4bdefe001e9c79ce:function(e,t){e.globalAlpha=t},__wbg_set_height_ae0610d318c3428c:function(e,t){e.height=t>>>0},__wbg_set_lineCap_e73c68b48b40a360:function(e,t,n){e.lineCap=E(t,n)},__wbg_set_lineJoin_c9ff5021d8b8197a:function(e,t,n){e.lineJoin=E(t,n)},__wbg_set_lineWidth_12f039d09cd36dad:function(e,t){e.lineWidth=t},__wbg_set_strokeStyle_b90c8a6e0d37c80d:function(e,t,n){e.strokeStyle=E(t,n)},__wbg_set_textAlign_0a32c51401892c11:function(e,t,n){e.textAlign=E(t,n)},__wbg_set_textBaseline_ff2e3c5c84684b23:function(e,t,n){e.textBaseline=E(t,n)},__wbg_set_width_5f89a551b5472887:function(e,t){e.width=t>>>0},__wbg_stack_575c4e0918581b9c:function(e,t){let n=t.stack,i=N(n,h.__wbindgen_malloc,h.__wbindgen_realloc),s=A;I().setInt32((e>>>0)+4,s,!0),I().setInt32((e>>>0)+0,i,!0)},__wbg_stroke_19fa3f3ec093bc25:function(e){e.stroke()},__wbg_translate_73a88129c5d9f3b2:function(){return oe(function(e,t,n){e.translate(t,n)},arguments)},__wbg_value_e0f328965e184931:function(e){return e.value},__wbg_width_28f5533f1b3b5abc:function(e){return e.width},__wbindgen_generic_0000000000000001:function(e){return e},__wbindgen_generic_0000000000000002:function(e,t){return E(e,t)},__wbindgen_generic_0000000000000003:function(e){return BigInt.asUintN(64,e)},__wbindgen_init_externref_table:function(){let e=h.__wbindgen_externrefs;e.set(0,void 0),e.set(1024,void 0),e.set(1025,null),e.set(1026,!0),e.set(1027,!1)}}}}var rr=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(o=>h.__wbg_contests_free(o,1)),or=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(o=>h.__wbg_editor_free(o,1)),sr=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(o=>h.__wbg_parts_free(o,1)),ar=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(o=>h.__wbg_prover_free(o,1)),lr=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(o=>h.__wbg_recorder_free(o,1)),dr=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(o=>h.__wbg_snapshot_free(o,1)),cr=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(o=>h.__wbg_usergraph_free(o,1)),hr=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(o=>h.__wbg_viewer_free(o,1));function fi(o){let e=h.__externref_table_alloc();return h.__wbindgen_externrefs.set(e,o),e}function me(o,e){if(!(o instanceof e))throw new Error(`expected instance of ${e.name}`)}function br(o){switch(typeof o){case"number":case"boolean":case"undefined":return`${o}`;case"string":return JSON.stringify(o);case"bigint":return`${o}n`;case"symbol":return o.description!==void 0?`Symbol(${o.description})`:"Symbol";case"function":return typeof o.name=="string"&&o.name!==""?`Function(${o.name})`:"Function";case"object":{if(o===null)return"null";if(Array.isArray(o))return"["+Array.from(o,br).join(", ")+"]";if(o instanceof Error)return`${o.name}: ${o.message}
${o.stack}`;let e=toString.call(o),t=/\[object ([^\]]+)\]/.exec(e)?.[1];if(t===void 0)return e;if(t==="Object")try{return"Object("+JSON.stringify(o)+")"}catch{return"Object"}return t}}}function zo(o,e){return o=o>>>0,Fo().subarray(o/4,o/4+e)}function _r(o,e){return o=o>>>0,dt().subarray(o/1,o/1+e)}var Ue=null;function I(){return(Ue===null||Ue.buffer.detached===!0||Ue.buffer.detached===void 0&&Ue.buffer!==h.memory.buffer)&&(Ue=new DataView(h.memory.buffer)),Ue}function E(o,e){return o=o>>>0,$o(dt().subarray(o,o+e))}var Gt=null;function Fo(){return(Gt===null||Gt.byteLength===0)&&(Gt=new Uint32Array(h.memory.buffer)),Gt}var qt=null;function dt(){return(qt===null||qt.byteLength===0)&&(qt=new Uint8Array(h.memory.buffer)),qt}function oe(o,e){try{return o.apply(this,e)}catch(t){let n=fi(t);h.__wbindgen_exn_store(n)}}function M(o){return o==null}function Fn(o,e){let t=e(o.length*1,1)>>>0;return dt().set(o,t/1),A=o.length,t}function jo(o,e){let t=e(o.length*4,4)>>>0;for(let n=0;n<o.length;n++){let i=fi(o[n]);I().setUint32(t+4*n,i,!0)}return A=o.length,t}function N(o,e,t){if(t===void 0){let l=Kt.encode(o),c=e(l.length,1)>>>0;return dt().subarray(c,c+l.length).set(l),A=l.length,c}let n=o.length,i=e(n,1)>>>0,s=dt(),a=0;for(;a<n;a++){let l=o.charCodeAt(a);if(l>127)break;s[i+a]=l}if(a!==n){a!==0&&(o=o.slice(a)),i=t(i,n,n=a+o.length*3,1)>>>0;let l=dt().subarray(i+a,i+n),c=Kt.encodeInto(o,l);a+=c.written,i=t(i,n,a,1)>>>0}return A=a,i}function b(o){let e=h.__wbindgen_externrefs.get(o);return h.__externref_table_dealloc(o),e}var Nn=new TextDecoder("utf-8",{ignoreBOM:!0});Nn.decode();var Do=2146435072,mi=0;function $o(o){return mi+=o.length,mi>=Do&&(Nn=new TextDecoder("utf-8",{ignoreBOM:!0}),Nn.decode(),mi=o.length),Nn.decode(o)}var Kt=new TextEncoder;"encodeInto"in Kt||(Kt.encodeInto=function(o,e){let t=Kt.encode(o);return e.set(t),{read:o.length,written:t.length}});var A=0,Bo,Uo,h;function Wo(o,e){return Uo=o,h=o.exports,Bo=e,Ue=null,Gt=null,qt=null,h.__wbindgen_start(),h}async function Vo(o,e){if(typeof Response=="function"&&o instanceof Response){if(!o.ok)throw new Error(`failed to fetch Wasm: ${o.status} ${o.statusText} fetching '${o.url}'`);if(typeof WebAssembly.instantiateStreaming=="function")try{return await WebAssembly.instantiateStreaming(o,e)}catch(i){if(t(o.type)&&o.headers.get("Content-Type")!=="application/wasm")console.warn("`WebAssembly.instantiateStreaming` failed because your server does not serve Wasm with `application/wasm` MIME type. Falling back to `WebAssembly.instantiate` which is slower. Original error:\n",i);else throw i}let n=await o.arrayBuffer();return await WebAssembly.instantiate(n,e)}else{let n=await WebAssembly.instantiate(o,e);return n instanceof WebAssembly.Instance?{instance:n,module:o}:n}function t(n){switch(n){case"basic":case"cors":case"default":return!0}return!1}}var Vt;async function wr(o){return h!==void 0?h:(Vt===void 0&&(Vt=Go(o),Vt.catch(()=>{Vt=void 0})),Vt)}async function Go(o){o!==void 0&&(Object.getPrototypeOf(o)===Object.prototype?{module_or_path:o}=o:console.warn("using deprecated parameters for the initialization function; pass a single object instead"));let e=Io();(typeof o=="string"||typeof Request=="function"&&o instanceof Request||typeof URL=="function"&&o instanceof URL)&&(o=fetch(o));let{instance:t,module:n}=await Vo(await o,e);return Wo(t,n)}var yr=30,vr="The browser has run out of memory for the PRAM player. Close other tabs and reload this page, or choose a smaller graph. The command line takes larger ones.",jn,gi,xr=()=>document.getElementById("pram-mst-wasm")?.textContent;function $n(){let o=xr();return o?new URL(`data:application/wasm;base64,${o}`):new URL("pram-mst.wasm",import.meta.url)}function ht(){return xr()?new URL(import.meta.url):new URL("pram-mst.js",import.meta.url)}var Yt=class extends Error{};function Le(){return jn??(jn=qo().catch(o=>{throw jn=void 0,new Yt(Ko(o))})),jn}var kr=()=>gi;async function qo(){let o=await fetch($n());if(!o.ok)throw new Error(`status ${o.status}`);return await wr({module_or_path:o}),gi=pr(),gi}function Ko(o){let e=z(o);return/out of memory|allocate/i.test(e)?vr:/content.security.policy|\bCSP\b/i.test(e)?"This site's security policy forbids WebAssembly, which the PRAM player needs. Its script-src has to allow 'wasm-unsafe-eval'.":$n().protocol==="file:"?"The PRAM player cannot load pram-mst.wasm, since this page was opened from disk. Open it through a web server.":`The PRAM player cannot load pram-mst.wasm (${e}). Check the connection, and that the file is whole and beside pram-mst.js on the server.`}function z(o){return o instanceof WebAssembly.RuntimeError?ur()?"The player has met a fault of its own; the console says where. Reload the page.":vr:o instanceof Error?o.message:String(o)}function de(o){try{o.free()}catch{}}function Yo(){let{port1:o,port2:e}=new MessageChannel;return e.postMessage(null),new Promise(t=>{o.onmessage=t}).then(()=>o.close())}async function Dn(o,e,t){let n=performance.now()+yr;for(;!e.aborted;){if(o())return!0;performance.now()>n&&(t(),await Yo(),n=performance.now()+yr)}return!1}async function Er(o,e,t){if(!await Dn(()=>o.advance(),e,()=>t(o.progress()))||e.aborted)return void o.free();let i=o.finish();return await Dn(()=>i.plot(),e,()=>t(1))&&!e.aborted?i:void i.free()}function Sr(o){for(;!o.advance(););let e=o.finish();for(;!e.plot(););return e}var pt=["algorithm","program","example","graph","src","weight","model","seed","params","set","tree","exercise"],bi=["step","at","range","tree","positions"];function Jt(o,e){return Object.fromEntries(e.map(t=>[t,o.getAttribute(t)]))}function Tr(o,e){for(let[t,n]of Object.entries(e))n===null?o.removeAttribute(t):o.setAttribute(t,n)}var Ar=o=>o.querySelector('script[type="text/plain"]')?.textContent,Lr=o=>o.querySelector('script[type="text/x-pram"]')?.textContent,Bn=o=>o.hasAttribute("program")||Lr(o)!==void 0;function _i(o){let e=Lr(o)?.replace(/^\s*\n/,"").trimEnd();return o.getAttribute("program")??(e===void 0?null:mr(e))}function Me(o){return o.hasAttribute("graph")||o.hasAttribute("src")||Ar(o)!==void 0}function Xt(o,e){let t=o.getAttribute("example");if(t||t===null&&(Me(o)||o.hasAttribute("exercise")))return;let n=Bn(o)?e.playground:e.algorithms.find(({name:s})=>s===(o.getAttribute("algorithm")??"boruvka"));return bi.some(s=>o.hasAttribute(s))?n?.exampleOfOldAddresses:n?.examples[0]}async function wi(o){return new Uint8Array(await o.slice(0,fr()+1).arrayBuffer())}function Un(o){return o.hasAttribute("example")||o.hasAttribute("graph")?null:o.getAttribute("src")}async function yi(o,e){let t=await fetch(o,{signal:e}).catch(n=>new Error(z(n)));if(t instanceof Error||!t.ok)throw new Error(`cannot fetch ${o}: ${t instanceof Error?t.message:`status ${t.status}`}`);return wi(await t.blob())}function Mr(o,e,t,n,i){let s={...e,algorithm:e.algorithm??"boruvka",program:_i(o)};if(e.exercise!=null&&e.example==null&&!Me(o))return[Te.ofExercise(s)];if(e.example!=null||!Me(o))return[Te.ofExample(s,e.example||t)];let a=e.graph!=null?B.ofLink(e.graph):B.read(i??new TextEncoder().encode(Ar(o)),{weight:e.weight});try{let l=[...n,...a.account().warnings];return[Te.ofGraph({...s,warnings:l},a),e.graph??a.link()]}finally{de(a)}}var Zt=["story","steps","cycles"],Jo=["Story","Machine steps","Cycles"],Xo=["start","previous","next","into","out","how","unfold","lastWrite","nextWrite","deselect","replay"],Zo=5e3;function Qo({press:o,score:e}){return o?o[0]===0?`${o[1]} ${o[1]===1?"press":"presses"}`:`${o[0]} of ${o[1]}`:e?`${e.made} of ${e.moves} moves made, ${e.right} right`:""}var We,se,Ve,ce,U,Pr,Cr,Rr,Or,vi,Wn=class{constructor(e,t,n,i){p(this,U);p(this,We);p(this,se);p(this,Ve);p(this,ce);[_(this,We)._,_(this,se)._]=[e,t];for(let c of Xo)t(c).addEventListener("click",()=>n(c));Be(t("code"),c=>n({line:c})),Be(t("cycles"),c=>n({cycle:c})),Be(t("lanes"),c=>n({lane:c})),Be(t("details"),c=>n({detail:Zt[c]??"story"})),Be(t("views"),c=>n({pin:r(this,ce)?.pinned&&r(this,ce).view===c?null:c})),t("unpin").addEventListener("click",()=>n({pin:null}));let s=t("slider-input");s.addEventListener("input",()=>n({slide:s.valueAsNumber})),t("propose").addEventListener("click",()=>n({draft:!r(this,ce)?.drafting})),t("submit-tree").addEventListener("click",()=>{let c=r(this,ce)?.draft;if(!c)return;n({draft:!1});let u=i()?.impliedExample;u&&e.setAttribute("example",u),e.setAttribute("tree",c.join(" "))}),t("predict").addEventListener("click",()=>e.toggleAttribute("predict")),Be(t("answers"),c=>{n({answer:c}),e.focus({preventScroll:!0})});for(let c of["replay","again"])t(c).addEventListener("click",()=>e.focus({preventScroll:!0}));t("again").addEventListener("click",()=>t("coins").click()),t("words-button").addEventListener("click",()=>{let c=i()?.viewer.words()??[];for(let[u,f]of["stage-words","memory-words"].entries()){let[v,y]=[c[u]??[],c[u]?.slice(0,Zo)??[]];v.length>y.length&&y.push(`And ${v.length-y.length} more.`),t(f).replaceChildren(...y.map(P=>w("li",{},P)))}t("words-dialog").showModal()});let a=t("step");a.addEventListener("change",()=>{let c=Number.isNaN(a.valueAsNumber)?r(this,ce)?.step??0:Math.trunc(a.valueAsNumber);n({step:Math.min(Math.max(c,0),r(this,Ve)?.steps??0)})});let l=t("moments");l.addEventListener("change",()=>{n({step:Number(l.value)}),l.selectedIndex=0}),t("why-button").addEventListener("click",()=>{t("why").hidden=!t("why").hidden,t("why-button").ariaExpanded=String(!t("why").hidden),d(this,U,vi).call(this)})}open(e){let t=r(this,se);m(this,Ve,e),t("coins").hidden=!e.flipsCoins,t("coins").textContent=e.takesGraph?"New coins":"Another seed",t("code-title").textContent=e.title;for(let s of["example","graph-button","edit-button"])t(s).hidden=!e.takesGraph;let n=e.params?`${e.params} parameters: `:"";t("params-note").textContent=e.settings.length>0?n+e.settings.join(", "):"",t("steps").textContent=`of ${e.steps.toLocaleString("en")}`,t("step").max=String(e.steps);let i=e.moments.map(([s,a])=>new Option(`${s} (step ${a})`,String(a)));t("moments").replaceChildren(w("option",{disabled:!0,selected:!0},"Jump to\u2026"),...i),t("moments").hidden=i.length===0}show(e){let t=r(this,se);m(this,ce,e);let n={path:e.path.join("  \u203A  "),skipped:e.skipped??"",press:Qo(e),how:e.isReplaying?"Back to the story":"How? Replay on the machine",why:e.why,propose:e.drafting?"Cancel":"Your tree\u2026",time:e.cost.time.toLocaleString("en"),work:e.cost.work.toLocaleString("en"),processors:e.cost.processors.toLocaleString("en"),conflicts:String(e.conflicts),"memory-caption":e.memoryCaption};for(let[i,s]of Object.entries(n))t(i).textContent!==s&&(t(i).textContent=s);t("how").hidden=!e.canReplay&&!e.isReplaying,t("unfold").hidden=!e.canUnfold,t("inspector").classList.toggle("active",e.inspection!==null),t("lastWrite").hidden=t("nextWrite").hidden=!e.hasCell,t("deselect").hidden=e.inspection===null,t("player").classList.toggle("conflict",e.conflicts>0),t("player").dataset.memory=e.isStrip?"strip":"whole",t("story").dataset.quiz=e.quiz?String(e.quiz.isRight):"",d(this,U,Pr).call(this,e),t("predict").ariaPressed=String(r(this,We).hasAttribute("predict")),t("unpin").hidden=!e.pinned,t("propose").hidden=!r(this,Ve)?.takesTree,t("submit-tree").hidden=!e.drafting,t("submit-tree").ariaDisabled=String(e.draft===null);for(let i of["start","previous"])t(i).ariaDisabled=String(e.atStart);for(let i of["next","into"])t(i).ariaDisabled=String(e.atEnd);t("step").value=String(e.step),d(this,U,Cr).call(this,e),d(this,U,Or).call(this,e),d(this,U,Rr).call(this,e),lt(t("views"),r(this,Ve)?.views??[],e.view),lt(t("details"),Jo,Zt.indexOf(e.detail)),lt(t("lanes"),e.lanes,e.lane),lt(t("cycles"),e.cycles,e.cycle);for(let i of t("cycles").children)i.classList.toggle("write",i.textContent.startsWith("write"));d(this,U,vi).call(this)}};We=new WeakMap,se=new WeakMap,Ve=new WeakMap,ce=new WeakMap,U=new WeakSet,Pr=function({quiz:e,score:t,atEnd:n}){let i=r(this,se),s=(e?.buttons??[]).map((a,l)=>w("button",{type:"button",className:"primary",value:String(l)},a));i("answers").replaceChildren(...s),i("replay").hidden=!(t&&n),i("again").hidden=!(t&&n)||Me(r(this,We))||r(this,We).hasAttribute("example")},Cr=function({code:e,line:t}){let n=r(this,se).call(this,"code");lt(n,e.map(i=>i.trim()),t),e.forEach((i,s)=>{n.children[s].style.setProperty("--depth",String((i.length-i.trimStart().length)/2))})},Rr=function({slider:e}){let t=r(this,se);if(t("slider").hidden=!e,!e)return;let[[{label:n,stops:i},s],a]=[e,t("slider-input")];t("slider-label").textContent=n,Object.assign(a,{max:i.length-1,value:s}),a.ariaValueText=t("slider-stop").textContent=i[s]??""},Or=function({gauge:e}){let t=Math.max(1,...e?.bars.map(([,i])=>i)??[]),n=(e?.bars??[]).flatMap(([i,s])=>{let a=w("i");return a.style.setProperty("--share",String(s/t)),[w("span",{},i),w("span",{className:"bar"},a,String(s))]});r(this,se).call(this,"gauge").replaceChildren(...e?[w("b",{},e.title),...n]:[])},vi=function(){let e=r(this,se).call(this,"code"),t=e.children[r(this,ce)?.line??0];t instanceof HTMLElement&&(e.scrollTop=t.offsetTop-(e.clientHeight-t.offsetHeight)/2)};var Qt="pram-mst:";function xi(o){try{return localStorage.getItem(Qt+o)}catch{return null}}function Vn(o,e){try{return e===null?localStorage.removeItem(Qt+o):localStorage.setItem(Qt+o,e),!0}catch{return!1}}function Hr(){try{return Object.keys(localStorage).filter(e=>e.startsWith(Qt)).map(e=>e.slice(Qt.length))}catch{return[]}}var be="Your graph",qn="this graph cannot be kept in the browser, whose storage is full or blocked; keep it as a file, with Edit and Save as\u2026",ki=1,ut="graphs/",Ei="graph",Nr="migrated";function F(o){let[e,t]=[2166136261,19088743];for(let n=0;n<o.length;n++)e=Math.imul(e^o.charCodeAt(n),16777619),t=Math.imul(t^o.charCodeAt(o.length-1-n),16777619);return[e>>>0,t>>>0,o.length].map(n=>n.toString(36)).join("-")}var fe,ge,C,Si,Ti,Ai,Li,en,Gn=class{constructor(e){p(this,C);p(this,fe);p(this,ge,new Map);m(this,fe,e)}entries(){return d(this,C,Si).call(this),[...new Set([...r(this,fe).call(this)?Hr():[],...r(this,ge).keys()])].flatMap(n=>n.startsWith(ut)?d(this,C,Ti).call(this,n)??[]:[]).sort((n,i)=>n.added-i.added)}find(e){return d(this,C,Si).call(this),d(this,C,Ti).call(this,ut+(e||d(this,C,Li).call(this,Nr)))}isAtRisk(e){return r(this,fe).call(this)&&r(this,ge).has(ut+F(e))}add(e,t){if(this.find(F(e)))return;let n=new Set(this.entries().map(({name:s})=>s)),i=t;for(let s=2;n.has(i);s++)i=`${t} ${s}`;this.put({name:i,link:e,added:Date.now()})}put(e){return d(this,C,en).call(this,ut+F(e.link),JSON.stringify({...e,version:ki}))}replace(e,t,n){let i=e===void 0?void 0:this.find(F(e));!i||this.find(F(t))?this.add(t,n):(this.put({...i,link:t})||r(this,ge).has(ut+F(i.link)))&&this.remove(i.link)}remove(e){d(this,C,en).call(this,ut+F(e),null)}draft(e){return d(this,C,Ai).call(this,`drafts/${e}`)?.text}keepDraft(e,t){d(this,C,en).call(this,`drafts/${e}`,t?JSON.stringify({version:ki,text:t}):null)}};fe=new WeakMap,ge=new WeakMap,C=new WeakSet,Si=function(){let e=r(this,fe).call(this)?xi(Ei):null;if(!e)return;let t=F(e);Vn(Ei,null),this.add(e,be),(!d(this,C,en).call(this,Nr,t)||this.isAtRisk(e))&&Vn(Ei,e)},Ti=function(e){let{name:t,link:n,added:i}=d(this,C,Ai).call(this,e)??{};return typeof t=="string"&&typeof n=="string"?{name:t,link:n,added:Number(i)}:void 0},Ai=function(e){try{let t=JSON.parse(d(this,C,Li).call(this,e)??"null");return t?.version===ki?t:void 0}catch{return}},Li=function(e){return r(this,ge).get(e)??(r(this,fe).call(this)?xi(e):null)},en=function(e,t){let n=r(this,fe).call(this)&&Vn(e,t);return n||t===null?r(this,ge).delete(e):r(this,ge).set(e,t),n};var es={n:"addVertex",l:"addLoop",Delete:"delete",Backspace:"delete",Escape:"deselect",ArrowLeft:{nudge:[-1,0]},ArrowRight:{nudge:[1,0]},ArrowUp:{nudge:[0,-1]},ArrowDown:{nudge:[0,1]}},ts=["addVertex","delete","undo","redo","clear"],ns={edges:"graph.txt",dot:"graph.dot",json:"graph.json"},is=400,rn,W,Ge,J,qe,mt,_e,ft,we,Pe,R,Ir,zr,Mi,tn,nn,Kn=class{constructor(e,t,n,i,s){p(this,R);p(this,rn);p(this,W);p(this,Ge);p(this,J);p(this,qe);p(this,mt);p(this,_e,"");p(this,ft,0);p(this,we);p(this,Pe,!1);m(this,qe,s),[_(this,rn)._,_(this,W)._,_(this,Ge)._,_(this,J)._]=[e,t,n,i],t("edit-button").addEventListener("click",()=>this.isOpen?this.close():d(this,R,zr).call(this)),t("editor-done").addEventListener("click",()=>this.close());for(let u of ts)t(u).addEventListener("click",()=>d(this,R,nn).call(this,u));let[a,l,c]=[t("label"),t("editor-text"),t("save")];a.addEventListener("input",()=>d(this,R,nn).call(this,{label:a.value})),a.addEventListener("keydown",({key:u})=>["Enter","Escape"].includes(u)&&e.focus({preventScroll:!0})),l.addEventListener("input",()=>{s.keepDraft(r(this,_e),l.value),clearTimeout(r(this,we)),m(this,we,setTimeout(()=>d(this,R,tn).call(this),is))}),l.addEventListener("blur",()=>r(this,we)!==void 0&&d(this,R,tn).call(this)),c.addEventListener("change",()=>{let u=c.value;i.editor&&Hn(ns[u],[i.editor.save(u)]),c.selectedIndex=0})}get isOpen(){return r(this,J).editor!==void 0}close(){this.isOpen&&(r(this,we)!==void 0&&d(this,R,tn).call(this),r(this,J).editor?.free(),r(this,J).editor=void 0,d(this,R,Mi).call(this),r(this,Ge).refresh())}press({key:e,ctrlKey:t,metaKey:n,shiftKey:i}){let a=t||n?{z:i?"redo":"undo",y:"redo"}[e.toLowerCase()]:es[e];return e==="F2"?r(this,W).call(this,"label").select():a&&d(this,R,nn).call(this,a),e==="F2"||a!==void 0}sync(e){let[t,n]=[r(this,J).editor,r(this,W)];if(!t)return;let{revision:i,text:s,hint:a,field:l,warnings:c,canUndo:u,canRedo:f}=t.state(),[v,y]=[n("label"),i!==r(this,ft)];n("editor-hint").textContent=a,n("label-name").textContent=l?.[0]??"Name",v.disabled=n("delete").disabled=!l,[n("undo").disabled,n("redo").disabled]=[!u,!f],e!=="label"&&(v.value=l?.[1]??""),e!=="text"&&(y||!r(this,Pe))&&(n("editor-text").value=s,[n("editor-error").textContent,_(this,Pe)._]=["",!1]),y&&!e&&l?.[0]==="Weight"&&v.select(),m(this,ft,i),y&&d(this,R,Ir).call(this,t.link(),s==="",c),r(this,J).repaint()}};rn=new WeakMap,W=new WeakMap,Ge=new WeakMap,J=new WeakMap,qe=new WeakMap,mt=new WeakMap,_e=new WeakMap,ft=new WeakMap,we=new WeakMap,Pe=new WeakMap,R=new WeakSet,Ir=function(e,t,n){let i=r(this,qe);t||i.replace(r(this,mt),e,be),m(this,mt,t?void 0:e),i.keepDraft(r(this,_e)),m(this,_e,F(e)),r(this,W).call(this,"editor-error").textContent=[...n,...i.isAtRisk(e)?[qn]:[]].join(`
`),r(this,Ge).adopt(e,n).catch(()=>{})},zr=function(){let e=r(this,Ge).run();if(!e)return;r(this,J).editor=new ct(e.viewer),[_(this,ft)._,_(this,Pe)._,_(this,mt)._]=[0,!1,e.link],m(this,_e,e.link?F(e.link):`example ${e.attributes.example||e.impliedExample}`),d(this,R,Mi).call(this),this.sync();let t=r(this,qe).draft(r(this,_e));t!==void 0&&(r(this,W).call(this,"editor-text").value=t,d(this,R,tn).call(this)),r(this,rn).focus({preventScroll:!0})},Mi=function(){r(this,W).call(this,"player").classList.toggle("editing",this.isOpen),r(this,W).call(this,"edit-button").ariaPressed=String(this.isOpen),r(this,J).repaint()},tn=function(){clearTimeout(r(this,we)),m(this,we,void 0),m(this,Pe,!d(this,R,nn).call(this,{text:r(this,W).call(this,"editor-text").value})),r(this,Pe)||r(this,qe).keepDraft(r(this,_e))},nn=function(e){try{r(this,J).editor?.edit(e)}catch(t){return r(this,W).call(this,"editor-error").textContent=z(t),!1}return r(this,W).call(this,"editor-error").textContent="",this.sync(typeof e=="object"?["label","text"].find(t=>t in e):void 0),!0};var rs={from:"from",to:"to",both:"both ends",weight:"weight",unused:"not used"},ye,on,gt,bt,he,Fr,jr,Dr,$r,Yn=class{constructor(e,t){p(this,he);p(this,ye);p(this,on);p(this,gt,[]);p(this,bt,{});[_(this,ye)._,_(this,on)._]=[e,t];let[n,i]=[e("graph-layout"),e("graph-weight")],s=e("graph-header");n.addEventListener("change",()=>t({layout:n.value})),i.addEventListener("change",()=>t({weight:i.value})),s.addEventListener("change",()=>t({...r(this,bt),header:s.checked}))}hide(){r(this,ye).call(this,"import").hidden=!0}show(e,t,n){let i=r(this,ye),s=n?.account();[_(this,gt)._,_(this,bt)._]=[e.columns.map(([,a])=>a),t],i("import").hidden=!n&&e.layout===null&&e.attributes.length===0,i("import-summary").textContent=s?.summary??"",i("import-warnings").replaceChildren(...(s?.warnings??[]).map(a=>w("li",{},a))),d(this,he,Fr).call(this,e),d(this,he,jr).call(this,e),i("import-figure").hidden=!n,i("import-caption").textContent=s?.drawnEdges==null?"":`The first ${s.drawnEdges} edges`,n&&d(this,he,$r).call(this,n)}};ye=new WeakMap,on=new WeakMap,gt=new WeakMap,bt=new WeakMap,he=new WeakSet,Fr=function({layout:e,header:t,attributes:n,weight:i}){let s=r(this,ye);s("layout-choice").hidden=e===null,s("graph-layout").value=e??"edges",s("header-choice").hidden=t===null,s("graph-header").checked=t===!0,s("weight-choice").hidden=n.length===0;let a=n.map(l=>new Option(l,l,!1,l===i));s("graph-weight").replaceChildren(new Option("none: all weigh 1","none"),...a)},jr=function({layout:e,columns:t,rows:n,more:i}){let s=r(this,ye).call(this,"import-rows"),a=[...s.querySelectorAll("select")].findIndex(y=>y.matches(":focus")),l=t.map(([y],P)=>w("th",{scope:"col"},w("bdi",{},y),...e==="edges"?[d(this,he,Dr).call(this,y,P)]:[])),c=(y,P)=>y===""?t.map(([,D],ue)=>w("td",{className:D},w("bdi",{},P[ue]??""))):[w("td",{colSpan:t.length},w("small",{},`${y}: `),w("bdi",{},P.join(" ")))],u=n.map(([y,P,D],ue)=>w("tr",{},w("th",{scope:"row"},String(y??ue+1)),...c(P,D))),f=w("td",{colSpan:t.length+1},w("small",{},`and ${i} more`)),v=w("th",{scope:"col"},n[0]?.[0]==null?"edge":"line");s.hidden=t.length===0,s.replaceChildren(w("thead",{},w("tr",{},v,...l)),w("tbody",{},...u,...i>0?[w("tr",{},f)]:[])),s.querySelectorAll("select")[a]?.focus()},Dr=function(e,t){let n=Object.entries(rs).map(([s,a])=>new Option(a,s,!1,s===r(this,gt)[t])),i=w("select",{ariaLabel:`Role of ${e}`},...n);return i.addEventListener("change",()=>{let s=os(r(this,gt),t,i.value),a=(...c)=>s.findIndex(u=>c.includes(u))+1,l=`${a("from","both")},${a("to","both")}`;r(this,on).call(this,{...r(this,bt),layout:"edges",ends:l,weight:String(a("weight")||"none")})}),i},$r=function(e){let t=r(this,ye).call(this,"import-picture"),{clientWidth:n,clientHeight:i}=t,s=t.getContext("2d");!s||n===0||([t.width,t.height]=[n*devicePixelRatio,i*devicePixelRatio],s.scale(devicePixelRatio,devicePixelRatio),s.direction="ltr",e.paint(s,n,i,getComputedStyle(t).colorScheme==="dark"))};function os(o,e,t){let n=t==="both"?["from","to"]:t==="from"||t==="to"?["both"]:[],i=o.map((s,a)=>a===e?t:n.includes(s)?"unused":s===t&&t!=="unused"?o[e]??"unused":s);for(let s of["from","to"]){if(i.includes(s)||i.includes("both"))continue;let a=c=>i.findIndex((u,f)=>f!==e&&u===c),l=[a("unused"),a("weight"),e].find(c=>c>=0)??e;i[l]=s}return i}var ss=250,as=2e5,sn="dialog",X,Ce,wt,dn,Ke,Re,Z,Q,yt,S,Pi,Ci,an,Br,_t,ln,Ur,Wr,Jn=class{constructor(e,t,n,i,s){p(this,S);p(this,X);p(this,Ce);p(this,wt);p(this,dn);p(this,Ke);p(this,Re);p(this,Z);p(this,Q,{choices:{}});p(this,yt);[_(this,X)._,_(this,Ce)._,_(this,wt)._,_(this,dn)._]=[t,n,i,s],[_(this,Re)._,_(this,Z)._]=[t("graph-dialog"),t("graph-text")],m(this,Ke,new Yn(t,l=>d(this,S,_t).call(this,{...r(this,Q),choices:l},!1)));let a=t("graph-file");for(let l of["graph-button","show-rows"])t(l).addEventListener("click",()=>d(this,S,Br).call(this));t("graph-run").addEventListener("click",()=>d(this,S,_t).call(this,r(this,Q),!0)),t("graph-pick").addEventListener("click",()=>a.click()),t("generator").addEventListener("submit",l=>{l.preventDefault(),d(this,S,Wr).call(this)}),a.addEventListener("change",()=>{a.files?.[0]&&d(this,S,Ci).call(this,a.files[0],a.files[0].name),a.value=""}),r(this,Z).addEventListener("input",()=>{m(this,Q,{name:r(this,Z).value?r(this,Q).name:void 0,choices:{}}),n.keepDraft(sn,r(this,Z).value),clearTimeout(r(this,yt)),m(this,yt,setTimeout(()=>r(this,Re).open&&d(this,S,_t).call(this,r(this,Q),!1),ss))}),e.addEventListener("dragover",l=>t("graph-button").checkVisibility()&&l.preventDefault()),e.addEventListener("drop",l=>d(this,S,Pi).call(this,l,l.dataTransfer)),e.addEventListener("paste",l=>d(this,S,Pi).call(this,l,l.clipboardData))}offer({families:e}){let t=r(this,X).call(this,"family");t.length===0&&t.append(...e.map(([n,i])=>new Option(`${n}: ${i}`,n)))}close(){r(this,Re).close()}hasRead(e){return r(this,Q).link===e}};X=new WeakMap,Ce=new WeakMap,wt=new WeakMap,dn=new WeakMap,Ke=new WeakMap,Re=new WeakMap,Z=new WeakMap,Q=new WeakMap,yt=new WeakMap,S=new WeakSet,Pi=function(e,t){let[n,i]=[t?.files[0],t?.getData("text/plain")],s=e.composedPath().some(a=>a instanceof Element&&a.matches("input, textarea"));!r(this,X).call(this,"graph-button").checkVisibility()||!(n||i&&!s)||(e.preventDefault(),d(this,S,Ci).call(this,n??new File([i??""],""),n?.name))},Ci=async function(e,t){let n=r(this,Ce).draft(sn)===void 0,i=n&&e.size<=as?await e.text().catch(()=>""):"",s=i!==""&&!i.includes("\0")&&!i.includes("\uFFFD");n&&(r(this,Z).value=s?i:""),s&&t===void 0&&r(this,Ce).keepDraft(sn,i),await d(this,S,_t).call(this,{file:s?void 0:e,name:t,choices:{}},!0)},an=function(){var e;r(this,Re).open||((e=r(this,Z)).value||(e.value=r(this,Ce).draft(sn)??""),r(this,dn).call(this),r(this,Re).showModal())},Br=function(){d(this,S,an).call(this),d(this,S,_t).call(this,r(this,Q),!1)},_t=async function(e,t){clearTimeout(r(this,yt)),m(this,Q,e);let{file:n,choices:i,isSeen:s}=e;if(r(this,X).call(this,"graph-source").textContent=e.name??"",!n&&!t&&r(this,Z).value.trim()==="")return d(this,S,ln).call(this,"");try{let[a]=await Promise.all([wi(n??new Blob([r(this,Z).value])),Le()]);if(e!==r(this,Q))return;let l=B.read(a,i),c=l.account().warnings.length===0;if(t&&(c||s))return await d(this,S,Ur).call(this,l,e);d(this,S,ln).call(this,""),d(this,S,an).call(this),r(this,Ke).show(l.preview(),i,l),r(this,X).call(this,"graph-run").textContent=c?"Run on this graph":"Run as it was read",e.isSeen=!0,l.free()}catch(a){let{preview:l}=a;d(this,S,ln).call(this,e.name?`${e.name}: ${z(a)}`:z(a)),d(this,S,an).call(this),l&&r(this,Ke).show(l,i),!n&&t&&ls(r(this,Z),Number(/^line (\d+):/.exec(z(a))?.[1]))}finally{!n&&e.link&&r(this,Ce).keepDraft(sn)}},ln=function(e){r(this,X).call(this,"graph-error").textContent=e,r(this,X).call(this,"graph-run").textContent="Run on this graph",r(this,Ke).hide()},Ur=function(e,t){let n=t.link;return t.link=e.link(),this.close(),r(this,wt).call(this,e,t.name??be,n)},Wr=async function(){let e=r(this,X).call(this,"family").value,[t=0,n=0]=["family-size","family-seed"].map(i=>r(this,X).call(this,i).valueAsNumber);try{await Le();let i=B.generate(e,t,n);this.close(),await r(this,wt).call(this,i,`${e} ${t}, seed ${n}`)}catch(i){d(this,S,ln).call(this,z(i)),d(this,S,an).call(this)}};function ls(o,e){let t=o.value.split(`
`),n=t.slice(0,e-1).reduce((i,s)=>i+s.length+1,0);o.setSelectionRange(n,n+(t[e-1]?.length??0)),o.focus()}var vt,Oe,cn,hn,Zn,Vr,Xn=class{constructor(e,t,n,i){p(this,Zn);p(this,vt);p(this,Oe);p(this,cn);p(this,hn);[_(this,vt)._,_(this,Oe)._,_(this,cn)._,_(this,hn)._]=[e,t,n,i]}show(){let e=r(this,Oe).entries().reverse();r(this,vt).call(this,"kept").hidden=e.length===0,r(this,vt).call(this,"kept-list").replaceChildren(...e.map(t=>d(this,Zn,Vr).call(this,t)))}};vt=new WeakMap,Oe=new WeakMap,cn=new WeakMap,hn=new WeakMap,Zn=new WeakSet,Vr=function(e){let t=w("input",{value:e.name,ariaLabel:"Name of the graph",maxLength:80}),[n,i]=[w("button",{type:"button"},"Open"),w("button",{type:"button"},"Delete")],s=()=>{t.value=t.value.trim()||e.name,t.disabled?r(this,Oe).remove(e.link):r(this,Oe).put({...e,name:t.value}),r(this,hn).call(this)};t.addEventListener("change",s),n.addEventListener("click",()=>r(this,cn).call(this,e.link)),i.addEventListener("click",()=>{t.disabled=n.disabled=!t.disabled,i.textContent=t.disabled?"Restore":"Delete",s()});let a=r(this,Oe).isAtRisk(e.link)?[w("small",{},"not stored")]:[];return w("li",{className:"row"},t,...a,n,i)};var ds={ArrowRight:"next",PageDown:"next",ArrowLeft:"previous",PageUp:"previous",ArrowDown:"into",ArrowUp:"out",Home:"start",End:"end",Escape:"deselect"},cs={"?":"help-button",f:"present",t:"words-button"},hs={"+":"larger","=":"larger","-":"smaller"};function Gr(o,e,t,{togglePlay:n,surfaces:i,editor:s}){function a(f,v){let{key:y}=f,[P,D,ue]=[ds[y],cs[y]??(o.hasAttribute("presenting")&&hs[y]),",.<>".indexOf(y)];if(s.isOpen&&s.press(f))return!0;if(f.ctrlKey||f.metaKey||f.altKey)return!1;if(ue>=0)i.rove(ue<2?"stage":"memory",ue%2===0?-1:1);else if(y==="Enter"&&v===o)i.click();else if(y==="Escape"&&o.hasAttribute("presenting"))e("present").click();else if(P)t(P);else if(D)e(D).click();else if(y===" "&&!v.matches("button, summary"))n();else return!1;return!0}o.addEventListener("keydown",f=>{let[v]=f.composedPath();if(!(v instanceof Element))return;if(v.matches("input, select, textarea")&&!f.key.startsWith("Page")||v.closest("dialog"))return f.stopPropagation();a(f,v)&&(f.preventDefault(),f.stopPropagation())});let l=!1,c=({target:f})=>{f instanceof Element&&f.closest("button, select")&&!f.closest("dialog")&&l&&!o.shadowRoot?.querySelector("dialog[open]")&&o.focus({preventScroll:!0})},u=e("player");for(let f of["pointerdown","keydown"])u.addEventListener(f,()=>{l=f==="pointerdown"});u.addEventListener("change",c),u.addEventListener("click",f=>f.target instanceof Element&&f.target.closest("button")&&c(f));for(let f of u.querySelectorAll("dialog"))f.addEventListener("close",()=>l&&!f.open&&o.focus({preventScroll:!0}))}var Qn="",Ri="kept:",V,ee,pn,Ye,un,mn,G,Oi,ei,qr,Kr,ti=class{constructor(e,t,n,i,s){p(this,G);p(this,V);p(this,ee);p(this,pn);p(this,Ye);p(this,un);p(this,mn,new Map);m(this,V,e),m(this,ee,t),m(this,pn,n);let a=(l,c)=>{t(l).addEventListener("change",()=>{s(),c(t(l).value)})};a("algorithm",l=>{let c=d(this,G,Oi).call(this,l)?.examples??[],u=e.getAttribute("example");u!==null&&!c.includes(u)&&e.setAttribute("example",c[0]??"");for(let f of["model","set","tree","range","step","at","positions","exercise","program"])e.removeAttribute(f);e.setAttribute("algorithm",l)}),a("example",l=>{for(let u of["set","tree"])e.removeAttribute(u);let c=l.startsWith(Ri)?r(this,mn).get(l):void 0;c?i(c):l===Qn?e.removeAttribute("example"):e.setAttribute("example",l)});for(let l of["model","seed"])a(l,c=>e.setAttribute(l,c));a("params",l=>{e.removeAttribute("set"),e.setAttribute("params",l)}),t("coins").addEventListener("click",()=>{e.setAttribute("seed",String((Number(e.getAttribute("seed"))+1)%2**32))}),t("theme").addEventListener("click",()=>{e.setAttribute("theme",getComputedStyle(t("player")).colorScheme==="dark"?"light":"dark")});for(let l of["settings","help"])t(`${l}-button`).addEventListener("click",()=>t(`${l}-dialog`).showModal())}show(e,t){m(this,Ye,e);let n=(f,v)=>{let y=e.algorithms.filter(v);return w("optgroup",{label:f},...y.map(({title:P,name:D})=>new Option(P,D)))},i=Bn(r(this,V))?e.playground:d(this,G,Oi).call(this,t?.algorithm??r(this,V).getAttribute("algorithm")??"boruvka"),s=[n("Algorithms",f=>!f.buildingBlock&&!f.corollary),n("On top of connectivity",f=>f.corollary),n("Building blocks",f=>f.buildingBlock)];i===e.playground&&s.push(new Option("Your program",i.name));let a=r(this,V).hasAttribute("data-playground")||Bn(r(this,V))&&!r(this,V).hasAttribute("program");r(this,ee).call(this,"algorithm").hidden=a,r(this,ee).call(this,"worksheets").hidden=i===e.playground,d(this,G,ei).call(this,"algorithm",s,i?.name),m(this,un,i),this.showGraphs();let l=e.models.map(({name:f,title:v,rule:y})=>w("option",{value:f,title:y},v));d(this,G,ei).call(this,"model",l,t?.model);let c=e.models.flatMap(({title:f,rule:v})=>[w("dt",{},f),w("dd",{},v)]);r(this,ee).call(this,"rules").replaceChildren(...c),r(this,ee).call(this,"params").value=t?.params??"classroom",r(this,ee).call(this,"seed").value=r(this,V).getAttribute("seed")??"0";let u=i===e.playground;r(this,ee).call(this,"params").closest("label").hidden=u,d(this,G,qr).call(this,u&&t?.takesGraph?[]:i?.settings??[],t?.settings??[])}showGraphs(){let[e,t,n]=[r(this,V),r(this,un),r(this,pn).entries()],i=t?.examples.map((y,P)=>new Option(t.exampleTitles[P],y))??[],s=n.map(({name:y,link:P})=>new Option(y,Ri+F(P)));m(this,mn,new Map(n.map(({link:y})=>[Ri+F(y),y])));let a=s[n.findIndex(({link:y})=>y===e.getAttribute("graph"))],l=Me(e)||e.hasAttribute("exercise")?a?.value??Qn:void 0,c=s.length>0?"The graph given here":be;l===Qn&&i.push(new Option(Me(e)?c:"A fresh graph",Qn));let u=s.length>0?[w("optgroup",{label:"Your graphs"},...s)]:[],f=e.getAttribute("example"),v=r(this,Ye)&&Xt(e,r(this,Ye));d(this,G,ei).call(this,"example",[...i,...u],l!==void 0&&f===null?l:f||v)}};V=new WeakMap,ee=new WeakMap,pn=new WeakMap,Ye=new WeakMap,un=new WeakMap,mn=new WeakMap,G=new WeakSet,Oi=function(e){return r(this,Ye)?.algorithms.find(t=>t.name===e)},ei=function(e,t,n){let i=r(this,ee).call(this,e);i.replaceChildren(...t),i.value=n??""},qr=function(e,t){let n=r(this,ee).call(this,"settings"),i=JSON.stringify(e);n.dataset.signature!==i&&n.replaceChildren(...e.map(s=>d(this,G,Kr).call(this,s))),n.dataset.signature=i;for(let s of n.querySelectorAll("[name]"))s.value=t.find(a=>a.startsWith(`${s.name}=`))?.slice(s.name.length+1)??""},Kr=function({name:e,about:t,choices:n,min:i,max:s}){let a=n?w("select",{name:e},...n.map(l=>new Option(l))):w("input",{name:e,type:"number",required:!0,min:String(i),max:String(s)});return a.addEventListener("change",()=>{if(!a.reportValidity())return;let c=(r(this,V).getAttribute("set")?.split(/\s+/)??[]).filter(u=>!u.startsWith(`${e}=`));r(this,V).setAttribute("set",[...c,`${e}=${a.value}`].join(" "))}),w("label",{},e,a,w("small",{},t))};var ps="Click a processor to follow it, or a cell to find the steps that write it.",us={line:"M2 7h22",arrow:"M2 7h21m-5-4 5 4-5 4",ring:"M7.5 7a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0",disc:"M7 7a6 6 0 1 0 12 0a6 6 0 1 0-12 0",dot:"M9.5 7a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",area:"M7 1h12a6 6 0 0 1 0 12H7A6 6 0 0 1 7 1",badge:"M3 1h20v12H3z",triangle:"M13 1l7 12H6z"},te,xt,He,fn,kt,ni,ii=class{constructor(e,t,n){p(this,kt);p(this,te);p(this,xt);p(this,He);p(this,fn,"");[_(this,te)._,_(this,xt)._]=[e,t];let i=a=>{let l=a instanceof HTMLElement?a.dataset.mention:void 0;t()?.pointAtMention(l===void 0?void 0:Number(l)),n()};e("narration").addEventListener("pointerover",({target:a})=>i(a)),e("narration").addEventListener("pointerleave",()=>i(null));let s=a=>{let l=a.target;l instanceof HTMLElement&&l.matches(".term")&&(a.preventDefault(),a.stopPropagation(),d(this,kt,ni).call(this,l.ariaExpanded==="true"?void 0:l))};e("narration").addEventListener("click",s),e("narration").addEventListener("keydown",a=>["Enter"," "].includes(a.key)&&s(a)),e("definition").addEventListener("click",()=>d(this,kt,ni).call(this,void 0))}show(e){let t=JSON.stringify([e.what,e.because])!==JSON.stringify([r(this,He)?.what,r(this,He)?.because]);if(m(this,He,e),t){let n=e.because.length>0?[" ",w("b",{},"Why:")," ",...e.because.map(Yr)]:[];r(this,te).call(this,"what").replaceChildren(...e.what.map(Yr)),r(this,te).call(this,"because").replaceChildren(...n),d(this,kt,ni).call(this,void 0)}this.showPointing()}showPointing(){let e=r(this,xt).call(this)?.pointing();for(let t of r(this,te).call(this,"narration").querySelectorAll("[data-mention]"))t.classList.toggle("lit",e?.mentions.includes(Number(t.dataset.mention))===!0);r(this,te).call(this,"inspection").textContent=r(this,He)?.inspection??e?.meaning??r(this,He)?.meanings??ps}showLegend(){let e=r(this,xt).call(this)?.legend()??[],t=JSON.stringify(e);t!==r(this,fn)&&(m(this,fn,t),r(this,te).call(this,"marks").replaceChildren(...e.map(n=>w("li",{},ms(n),n.meaning))))}};te=new WeakMap,xt=new WeakMap,He=new WeakMap,fn=new WeakMap,kt=new WeakSet,ni=function(e){for(let t of r(this,te).call(this,"narration").querySelectorAll(".term"))t.ariaExpanded=String(t===e);r(this,te).call(this,"definition").hidden=e===void 0,r(this,te).call(this,"definition").replaceChildren(...e?[w("b",{},`${e.textContent}: `),e.title]:[])};function Yr({text:o,definition:e,mention:t,tone:n}){if(e!==null)return w("span",{role:"button",tabIndex:0,className:"term",title:e},o);if(n===null)return o;let i=w("span",{className:`mention tone-${n}`},o);return i.classList.toggle("short",o.length<=24),i.dataset.mention=String(t),i}function ms({form:o,tone:e,width:t,dash:n}){let[i,s]=["svg","path"].map(a=>document.createElementNS("http://www.w3.org/2000/svg",a));return i.setAttribute("viewBox","0 0 26 14"),i.setAttribute("class",`${o} tone-${e}`),i.ariaHidden="true",s.setAttribute("d",us[o]),s.setAttribute("stroke-width",String(o==="ring"?t*.7:t)),n&&s.setAttribute("stroke-dasharray",n.join(" ")),i.append(s),i}var j,Je,gn,ri=class{constructor(e,t,n){p(this,Je);p(this,j);m(this,j,e),e("cancel").addEventListener("click",()=>{t(),this.tell("Cancelled.")}),e("retry").addEventListener("click",n),e("dismiss").addEventListener("click",()=>this.clear())}tell(e){d(this,Je,gn).call(this,"remark",e)}report(e,t,n=!1){let i=[e,...t.map(s=>`Warning: ${s}`)];d(this,Je,gn).call(this,t.length>0?"doubt":"remark",i.join(`
`).trim()),r(this,j).call(this,"show-rows").hidden=!n}warn(e,t=!1){d(this,Je,gn).call(this,"error",e),r(this,j).call(this,"player").classList.toggle("broken",t)}progress(e,t){d(this,Je,gn).call(this,"progress",e),r(this,j).call(this,"progress").value=t}clear(){r(this,j).call(this,"notice").hidden=!0,r(this,j).call(this,"player").classList.remove("broken")}};j=new WeakMap,Je=new WeakSet,gn=function(e,t){Object.assign(r(this,j).call(this,"notice"),{className:e,hidden:!1}),r(this,j).call(this,"show-rows").hidden=!0,r(this,j).call(this,"player").classList.remove("broken"),r(this,j).call(this,"notice-text").textContent!==t&&(r(this,j).call(this,"notice-text").textContent=t)};var Jr={story:1300,steps:550,cycles:400},fs={story:22,steps:6,cycles:6},gs=1200,[Xr,Zr]=[.25,16],ve,Ne,Xe,_n,xe,wn,pe,Hi,bn,oi=class{constructor(e,t,n,i){p(this,pe);K(this,"speed",1);p(this,ve);p(this,Ne);p(this,Xe);p(this,_n);p(this,xe);p(this,wn,!0);[_(this,ve)._,_(this,Ne)._,_(this,Xe)._,_(this,_n)._]=[e,t,n,i],t("play").addEventListener("click",()=>this.toggle());let s=t("speed");s.addEventListener("change",()=>s.value==="1"?e.removeAttribute("speed"):e.setAttribute("speed",s.value))}readSpeed(){let[e,t]=[r(this,ve).getAttribute("speed")??"1",r(this,Ne).call(this,"speed")],n=Number(e)>=Xr&&Number(e)<=Zr;this.speed=n?Number(e):1;let i=String(this.speed);return[...t.options].some(s=>s.value===i)||t.add(new Option(`${i}\xD7 speed`,i)),t.value=i,n?void 0:`the speed \`${e}\` is not a number from ${Xr} to ${Zr}`}autoplay(){r(this,ve).hasAttribute("autoplay")&&d(this,pe,bn).call(this,gs)}setVisible(e){m(this,wn,e)}play(){r(this,xe)===void 0&&d(this,pe,Hi).call(this)}pause(){d(this,pe,bn).call(this,void 0)}toggle(){r(this,xe)===void 0?this.play():this.pause()}motionMs(){return matchMedia("(prefers-reduced-motion: reduce)").matches?0:Jr[r(this,Xe).call(this)?.detail??"story"]/this.speed}};ve=new WeakMap,Ne=new WeakMap,Xe=new WeakMap,_n=new WeakMap,xe=new WeakMap,wn=new WeakMap,pe=new WeakSet,Hi=function(){d(this,pe,bn).call(this,250);let e=r(this,xe);if(!r(this,wn)&&r(this,ve).hasAttribute("autoplay"))return;r(this,_n).call(this,r(this,Xe).call(this)?.atEnd?"start":"nextOrBreak");let t=r(this,Xe).call(this);if(!t||r(this,xe)!==e)return;let n=fs[t.detail]*t.narration.length,i=t.quiz!==null||t.atBreak||t.atEnd&&!r(this,ve).hasAttribute("loop");d(this,pe,bn).call(this,i?void 0:(Jr[t.detail]+n)/this.speed)},bn=function(e){clearTimeout(r(this,xe)),m(this,xe,e===void 0?void 0:setTimeout(()=>d(this,pe,Hi).call(this),e)),r(this,Ne).call(this,"play").classList.toggle("playing",e!==void 0),r(this,Ne).call(this,"narration").ariaLive=e!==void 0&&r(this,ve).hasAttribute("autoplay")?"off":"polite",r(this,Ne).call(this,"play-label").textContent=e===void 0?"Play":"Pause"};var Qr=`<svg id="icons" aria-hidden="true">
  <symbol id="icon-start" viewBox="0 0 16 16"><path d="M4 3v10M13 3 6.5 8l6.5 5z" /></symbol>
  <symbol id="icon-right" viewBox="0 0 16 16"><path d="m4.5 3 7 5-7 5z" /></symbol>
  <symbol id="icon-pause" viewBox="0 0 16 16"><path d="M5 3v10M11 3v10" /></symbol>
  <symbol id="icon-down" viewBox="0 0 16 16"><path d="M8 2.5v10M4 9l4 4 4-4" /></symbol>
  <symbol id="icon-up" viewBox="0 0 16 16"><path d="M8 13.5v-10M4 7l4-4 4 4" /></symbol>
  <symbol id="icon-plus" viewBox="0 0 16 16"><path d="M8 3v10M3 8h10" /></symbol>
  <symbol id="icon-minus" viewBox="0 0 16 16"><path d="M3 8h10" /></symbol>
  <symbol id="icon-fit" viewBox="0 0 16 16"><path d="M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10" /></symbol>
  <symbol id="icon-close" viewBox="0 0 16 16"><path d="m4 4 8 8M12 4l-8 8" /></symbol>
  <symbol id="icon-moon" viewBox="0 0 16 16"><path d="M13.5 9.5A6 6 0 1 1 6.5 2.5a5 5 0 0 0 7 7z" /></symbol>
  <symbol id="icon-back" viewBox="0 0 16 16"><path d="m10 3-5 5 5 5" /></symbol>
  <symbol id="icon-on" viewBox="0 0 16 16"><path d="m6 3 5 5-5 5" /></symbol>
</svg>
<div id="printout"></div>
<div id="player">
  <header data-panel="menu">
    <h1>pram-mst</h1>
    <select id="algorithm" aria-label="Algorithm"></select>
    <select id="example" aria-label="Graph"></select>
    <select id="model" aria-label="Machine model"></select>
    <button type="button" id="graph-button">Your graph\u2026</button>
    <button type="button" id="edit-button" aria-pressed="false">Edit</button>
    <span class="spacer"></span>
    <slot name="links"></slot>
    <button type="button" id="share-button">Share\u2026</button>
    <button type="button" id="settings-button">Settings</button>
    <button type="button" id="help-button">What is a PRAM?</button>
    <button type="button" id="theme" aria-label="Switch between light and dark" title="Light or dark"><svg aria-hidden="true"><use href="#icon-moon" /></svg></button>
  </header>

  <div id="notice" role="alert" hidden>
    <span id="notice-text"></span>
    <progress id="progress" aria-label="Recording"></progress>
    <button type="button" id="show-rows" class="link" hidden>Show the rows</button>
    <button type="button" id="retry">Try again</button>
    <button type="button" id="cancel">Cancel</button>
    <button type="button" id="dismiss" class="close" aria-label="Dismiss"><svg aria-hidden="true"><use href="#icon-close" /></svg></button>
  </div>

  <section id="story" data-panel="narration">
    <div class="row">
      <span id="path"></span><span id="skipped"></span>
      <button type="button" id="unfold" class="link" data-panel="controls" hidden>Show every press</button>
      <span class="spacer"></span>
      <span id="extras" data-panel="menu controls">
        <button type="button" id="predict" class="link" aria-pressed="false" title="Ask me before each step">Predict</button>
        <button type="button" id="words-button" class="link" title="The picture and the accesses as text (T)">As text</button>
        <button type="button" id="present" class="link" aria-pressed="false" title="Full screen (F)">Present</button>
      </span>
    </div>
    <div class="row">
      <p id="narration" aria-live="polite"><span id="what"></span><span id="because"></span></p>
      <p id="editor-hint" aria-live="polite"></p>
      <div id="answers"></div>
      <button type="button" id="replay" hidden>Replay the run</button>
      <button type="button" id="again" class="primary" hidden>Another graph</button>
    </div>
    <p id="definition" class="card" role="status" hidden></p>
  </section>
  <span id="spoken" aria-live="polite"></span>

  <div id="middle">
    <section id="stage-panel" class="card" data-panel="stage">
      <div id="stage-bar">
      <div id="stage-tools" data-panel="menu controls">
        <div id="views"></div>
        <button type="button" id="unpin" class="link" title="Let the view follow the algorithm again" hidden>Unpin</button>
        <label id="slider" hidden><span id="slider-label">Slider</span> <input id="slider-input" type="range" min="0" /> <span id="slider-stop" aria-hidden="true"></span></label>
        <button type="button" id="coins" class="link" title="Run again with another seed" hidden>New coins</button>
        <button type="button" id="propose" class="link" hidden></button>
        <button type="button" id="submit-tree" class="primary" hidden>Verify it</button>
      </div>
      <ul id="marks" aria-label="Legend"></ul>
        <div class="zoom" data-panel="menu controls">
          <button type="button" id="stage-in" aria-label="Zoom into the picture" title="Zoom in"><svg aria-hidden="true"><use href="#icon-plus" /></svg></button>
          <button type="button" id="stage-out" aria-label="Zoom out of the picture" title="Zoom out"><svg aria-hidden="true"><use href="#icon-minus" /></svg></button>
          <button type="button" id="stage-fit" aria-label="Show all of the picture" title="Show all"><svg aria-hidden="true"><use href="#icon-fit" /></svg></button>
        </div>
      </div>
      <div class="surface"><canvas id="stage" role="img" aria-label="The picture that the narration describes"></canvas></div>
    </section>
    <section id="code-panel" class="card" data-panel="pseudocode">
      <div class="row">
        <h2 id="code-title">Pseudocode</h2>
        <span class="spacer"></span>
        <button type="button" id="why-button" class="link" aria-expanded="false">Why this step?</button>
      </div>
      <div id="code"></div>
      <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and must by keyboard too -->
      <p id="why" tabindex="0" hidden></p>
      <div id="gauge"></div>
      <span id="params-note" data-panel="menu"></span>
      <div id="counters" class="row">
        <span title="Read and write cycles so far">time <b id="time"></b> cycles</span>
        <span title="Accesses so far, by all processors together">work <b id="work"></b></span>
        <span title="The most in one step so far">processors <b id="processors"></b></span>
        <span title="Accesses that the model forbids">conflicts <b id="conflicts"></b></span>
      </div>
    </section>
    <section id="editor-panel" class="card" aria-label="Editor">
      <div class="row">
        <button type="button" id="addVertex" title="N">Add vertex</button>
        <button type="button" id="undo" title="Ctrl+Z">Undo</button>
        <button type="button" id="redo" title="Ctrl+Y">Redo</button>
        <button type="button" id="clear">Clear</button>
        <span class="spacer"></span>
        <button type="button" id="editor-done" class="primary">Done</button>
      </div>
      <div class="row">
        <label><span id="label-name">Name</span> <input id="label" autocomplete="off" /></label>
        <button type="button" id="delete">Delete</button>
        <span class="spacer"></span>
        <select id="save" aria-label="Save the graph">
          <option disabled selected>Save as\u2026</option>
          <option value="edges">Edge list</option>
          <option value="dot">DOT</option>
          <option value="json">JSON</option>
        </select>
      </div>
      <textarea id="editor-text" aria-label="The graph as text" spellcheck="false"></textarea>
      <p id="editor-error" role="alert"></p>
    </section>
  </div>

  <section id="memory-panel" class="card" data-panel="memory">
    <div class="row">
      <h2>Processors and shared memory</h2>
      <span id="memory-caption"></span>
      <div id="lanes" class="chips"></div>
      <div id="cycles" class="chips"></div>
      <button type="button" id="how" class="link" data-panel="controls" hidden></button>
    </div>
    <div class="surface"><canvas id="memory" role="img" aria-label="Processors, wired to the cells they access"></canvas></div>
    <div id="inspector" class="row">
      <span id="inspection"></span>
      <button type="button" id="lastWrite" class="link" hidden>Go to the step that wrote this</button>
      <button type="button" id="nextWrite" class="link" hidden>Go to its next write</button>
      <button type="button" id="deselect" class="link" hidden>Let go</button>
      <span class="spacer"></span>
      <span id="legend">
        <svg class="read" aria-hidden="true"><use href="#icon-up" /></svg>read
        <svg class="write" aria-hidden="true"><use href="#icon-down" /></svg>write
      </span>
      <div class="zoom">
          <button type="button" id="memory-in" aria-label="Zoom into long arrays" title="Zoom in"><svg aria-hidden="true"><use href="#icon-plus" /></svg></button>
          <button type="button" id="memory-out" aria-label="Zoom out of long arrays" title="Zoom out"><svg aria-hidden="true"><use href="#icon-minus" /></svg></button>
          <button type="button" id="memory-fit" aria-label="Show all of long arrays" title="Show all"><svg aria-hidden="true"><use href="#icon-fit" /></svg></button>
        </div>
    </div>
  </section>

  <footer>
    <div id="timeline-panel" data-panel="timeline">
      <div class="surface">
        <canvas id="timeline" role="img" aria-label="Timeline: the spans of the run, over each step's processors"></canvas>
        <div id="preview-box" class="card" hidden><canvas id="preview"></canvas><span id="preview-caption"></span></div>
      </div>
      <div id="jumps">
        <label>Step <input id="step" type="number" min="0" /> <span id="steps"></span></label>
        <select id="moments" aria-label="Jump to a notable moment" hidden></select>
      </div>
    </div>
    <div id="controls" data-panel="controls transport">
      <div id="transport" class="row">
        <button type="button" id="start" aria-label="To the start" title="To the start (Home)"><svg aria-hidden="true"><use href="#icon-start" /></svg></button>
        <button type="button" id="previous"><svg aria-hidden="true"><use href="#icon-back" /></svg>Back</button>
        <button type="button" id="play" data-panel="controls"><svg aria-hidden="true" class="go"><use href="#icon-right" /></svg><svg aria-hidden="true" class="stop"><use href="#icon-pause" /></svg><span id="play-label">Play</span></button>
        <button type="button" id="next" class="primary">Next<svg aria-hidden="true"><use href="#icon-on" /></svg></button>
        <span id="press"></span>
      </div>
      <div id="depth" class="row" data-panel="controls">
        <button type="button" id="into" title="On, in more detail">Into<svg aria-hidden="true"><use href="#icon-down" /></svg></button>
        <button type="button" id="out" title="To the end of this span, in less detail">Out<svg aria-hidden="true"><use href="#icon-up" /></svg></button>
        <div id="details"></div>
        <select id="speed" aria-label="Speed">
          <option value="0.25">\xBC\xD7 speed</option>
          <option value="0.5">\xBD\xD7 speed</option>
          <option value="1" selected>1\xD7 speed</option>
          <option value="2">2\xD7 speed</option>
          <option value="4">4\xD7 speed</option>
          <option value="16">16\xD7 speed</option>
        </select>
      </div>
    </div>
  </footer>

  <div id="remote">
    <div id="remote-buttons" role="toolbar" aria-label="Presenting">
      <button type="button" id="remote-previous">Back</button>
      <button type="button" id="remote-next" class="primary">Next</button>
      <button type="button" id="remote-into">Into</button>
      <button type="button" id="remote-out">Out</button>
      <button type="button" id="smaller" aria-label="Smaller text" title="Smaller text (\u2212)">A\u2212</button>
      <button type="button" id="larger" aria-label="Larger text" title="Larger text (+)">A+</button>
      <button type="button" id="story-switch">Words</button>
      <button type="button" id="stage-panel-switch">Picture</button>
      <button type="button" id="code-panel-switch">Code</button>
      <button type="button" id="memory-panel-switch">Memory</button>
      <button type="button" id="remote-exit">Exit</button>
    </div>
    <span id="indicator"></span>
  </div>
  <div id="print-frame"></div>

  <dialog id="graph-dialog" aria-label="Your graph">
    <h2>Your graph</h2>
    <p>
      Type its edges, such as <code>A-B 4</code>. Or paste, drop or open a table, a matrix, a list from a program, or a file
      in DOT, GraphML, GML, JSON, Pajek, DIMACS, Matrix Market or TSPLIB. To draw a graph, use Edit.
    </p>
    <textarea id="graph-text" rows="5" aria-label="Edge list" spellcheck="false" placeholder="Oslo Bergen 463&#10;Oslo Trondheim 494&#10;Bergen Trondheim 698"></textarea>
    <p id="graph-error" role="alert"></p>
    <section id="import" aria-label="How it was read" hidden>
      <ul id="import-warnings" aria-live="polite"></ul>
      <div class="row">
        <label id="layout-choice">
          Each row is
          <select id="graph-layout">
            <option value="edges">an edge</option>
            <option value="matrix">a row of a matrix</option>
            <option value="neighbours">a vertex and its neighbours</option>
          </select>
        </label>
        <label id="header-choice"><input id="graph-header" type="checkbox" /> The first row is a header</label>
        <label id="weight-choice">The weight is <select id="graph-weight"></select></label>
      </div>
      <div id="import-panes">
        <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and must by keyboard too -->
        <section id="import-scroller" tabindex="0" aria-label="The rows"><table id="import-rows"></table></section>
        <figure id="import-figure">
          <canvas id="import-picture" role="img" aria-label="The graph that the rows give"></canvas>
          <figcaption id="import-caption"></figcaption>
        </figure>
      </div>
      <p id="import-summary"></p>
    </section>
    <div class="row">
      <button type="button" id="graph-pick">Open a file\u2026</button>
      <input id="graph-file" type="file" hidden />
      <span id="graph-source" class="spacer"></span>
      <button type="button" id="graph-run" class="primary">Run on this graph</button>
    </div>
    <section id="kept" hidden>
      <h2>Your graphs</h2>
      <ul id="kept-list"></ul>
    </section>
    <h2>Or generate one</h2>
    <form id="generator" class="row">
      <select id="family" aria-label="Family"></select>
      <label>vertices <input id="family-size" type="number" min="0" max="2000" value="12" required /></label>
      <label>seed <input id="family-seed" type="number" min="0" max="4294967295" value="1" required /></label>
      <button type="submit">Generate</button>
    </form>
    <form method="dialog"><button type="submit" class="close" aria-label="Close"><svg aria-hidden="true"><use href="#icon-close" /></svg></button></form>
  </dialog>

  <dialog id="share-dialog" aria-label="Share">
    <h2>Share</h2>
    <div id="addresses">
      <p>Both restore this graph, run, step and view.</p>
      <div class="row"><input id="link" aria-label="Link" readonly /><button type="button" id="copy-link">Copy link</button></div>
      <div class="row"><textarea id="snippet" rows="3" aria-label="Snippet to embed" readonly></textarea><button type="button" id="copy-snippet">Copy snippet</button></div>
      <p id="share-note" role="status"></p>
    </div>
    <h2>Save</h2>
    <div id="exports">
      <label><input id="with-stage" type="checkbox" checked /> The picture</label>
      <label><input id="with-memory" type="checkbox" /> Processors and memory</label>
      <label><input id="in-dark" type="checkbox" /> Dark</label>
      <fieldset>
        <legend>What is on show</legend>
        <label><input id="with-narration" type="checkbox" /> With its sentences</label>
        <button type="button" value="svg">SVG</button>
        <button type="button" value="tex">TikZ</button>
        <button type="button" value="png">PNG</button>
        <button type="button" value="pdf">PDF</button>
      </fieldset>
      <fieldset>
        <legend>Press by press</legend>
        <label>From <input id="first-press" type="number" min="0" required /></label>
        <label>to <input id="last-press" type="number" min="0" required /></label>
        <button type="button" value="slides.pdf">PDF slides</button>
        <button type="button" value="slides.tex">Beamer</button>
        <button type="button" value="slides.html">Web slides</button>
        <button type="button" value="gif">GIF</button>
        <button type="button" value="handout.html">Handout</button>
        <small><span id="present-press"></span> For a PDF, choose \u201CSave as PDF\u201D in the print dialog that opens.</small>
      </fieldset>
      <fieldset id="worksheets">
        <legend>Questions on paper</legend>
        <label>Sheets <input id="sheets" type="number" min="1" max="200" value="4" required /></label>
        <label>Set <input id="sheets-seed" type="number" min="0" max="4294967295" value="0" required /></label>
        <button type="button" value="worksheets.html">Worksheets</button>
        <button type="button" value="worksheets-key.html">Answer key</button>
      </fieldset>
      <fieldset>
        <legend>The whole run</legend>
        <button type="button" value="html">Web page</button>
        <button type="button" value="jsonl">Trace</button>
        <small>The page plays from disk, with no network. The trace has every access, as JSON Lines.</small>
      </fieldset>
    </div>
    <form method="dialog"><button type="submit" class="close" aria-label="Close"><svg aria-hidden="true"><use href="#icon-close" /></svg></button></form>
  </dialog>

  <dialog id="words-dialog" aria-label="This step as text">
    <h2>The picture</h2>
    <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and must by keyboard too -->
    <ul id="stage-words" tabindex="0" aria-label="The picture"></ul>
    <h2>The accesses of the step</h2>
    <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and must by keyboard too -->
    <ul id="memory-words" tabindex="0" aria-label="The accesses"></ul>
    <form method="dialog"><button type="submit" class="close" aria-label="Close"><svg aria-hidden="true"><use href="#icon-close" /></svg></button></form>
  </dialog>

  <dialog id="settings-dialog" aria-label="Settings">
    <h2>Settings</h2>
    <label>
      Parameters
      <select id="params"><option value="classroom">classroom</option><option value="paper">paper</option><option value="tuned">tuned</option></select>
      <small>The papers' constants can hide an algorithm on a small graph. The forest is the same with either set.</small>
    </label>
    <div id="settings"></div>
    <label>Seed <input id="seed" type="number" min="0" /><small>The same seed makes the same random choices.</small></label>
    <form method="dialog"><button type="submit" class="close" aria-label="Close"><svg aria-hidden="true"><use href="#icon-close" /></svg></button></form>
  </dialog>

  <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and must by keyboard too -->
  <dialog id="help-dialog" aria-label="Help" tabindex="0">
    <h2>What is a PRAM?</h2>
    <p>
      A parallel random-access machine has as many processors as it likes and one memory that they all share. They
      work in lockstep. In a <b>step</b>, each makes a few reads, one in each <b>cycle</b>, and then a few writes.
      <b>Time</b> counts cycles, and <b>work</b> counts the accesses of all processors together. The models differ in
      what happens when processors meet at one cell (E is for exclusive, C for concurrent, Q for queued):
    </p>
    <dl id="rules"></dl>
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
      Click a vertex or an edge to have a press told for it, and an underlined word for its meaning. Drag a vertex or the picture, and zoom with the wheel or two fingers. Click a line of pseudocode to run to it.
      On the timeline, each bar is a step: its pale part is the processors that take part, its dark part those that write.
    </p>
    <form method="dialog"><button type="submit" class="close" aria-label="Close"><svg aria-hidden="true"><use href="#icon-close" /></svg></button></form>
  </dialog>
</div>
`;var _s=["previous","next","into","out"],eo=["story","stage-panel","code-panel","memory-panel"],Ni=[.7,.85,1,1.15,1.3,1.5,1.75],ws=3e3,ys=50,vs=12,xs=.3,yn,Ie,Et,vn,St,xn,Ze,Ii,to,si=class{constructor(e,t,n,i,s){p(this,Ze);p(this,yn);p(this,Ie);p(this,Et);p(this,vn,new Map);p(this,St,Ni.indexOf(1));p(this,xn);[_(this,yn)._,_(this,Ie)._,_(this,Et)._]=[e,t,n];let a=c=>{e.toggleAttribute("presenting",c),t("present").ariaPressed=String(c),e.focus({preventScroll:!0}),s(),d(this,Ze,Ii).call(this)},l=()=>{a(!this.isOn),this.isOn?e.requestFullscreen?.().catch(()=>{}):e.matches(":fullscreen")&&document.exitFullscreen()};for(let c of["present","remote-exit"])t(c).addEventListener("click",l);e.addEventListener("fullscreenchange",()=>a(e.matches(":fullscreen")));for(let c of _s)t(`remote-${c}`).addEventListener("click",()=>i(c));for(let[c,u]of Object.entries({smaller:-1,larger:1}))t(c).addEventListener("click",()=>{m(this,St,Math.min(Math.max(r(this,St)+u,0),Ni.length-1)),t("player").style.setProperty("--text-size",String(Ni[r(this,St)])),s()});for(let c of eo)t(`${c}-switch`).addEventListener("click",()=>{r(this,vn).set(c,t(c).hidden===!0),s()});for(let c of["pointermove","pointerdown"])t("player").addEventListener(c,()=>d(this,Ze,Ii).call(this));d(this,Ze,to).call(this,i)}get isOn(){return r(this,yn).hasAttribute("presenting")}get takesFinger(){let e=r(this,Et).call(this)?.frame;return this.isOn&&e?.quiz?.isRight!==null&&!e?.drafting}show(){let[e,t]=[r(this,Ie),r(this,Et).call(this)];if(!this.isOn||!t)return;let{frame:n,about:i}=t;for(let l of eo){let c=l==="memory-panel"?!n.isStrip:!e(l).hidden;e(l).hidden=!(r(this,vn).get(l)??c),e(`${l}-switch`).ariaPressed=String(!e(l).hidden)}let[s,a]=n.detail==="story"?t.viewer.place():[n.step,i.steps];e("indicator").textContent=`${n.detail==="story"?"":"Step "}${s} of ${a}`,e("remote").style.setProperty("--done",String((s??0)/(a||1)))}};yn=new WeakMap,Ie=new WeakMap,Et=new WeakMap,vn=new WeakMap,St=new WeakMap,xn=new WeakMap,Ze=new WeakSet,Ii=function(){this.isOn&&(clearTimeout(r(this,xn)),r(this,Ie).call(this,"remote").classList.add("stirred"),m(this,xn,setTimeout(()=>r(this,Ie).call(this,"remote").classList.remove("stirred"),ws)))},to=function(e){let t=r(this,Ie).call(this,"player"),n;t.addEventListener("pointerdown",i=>{n=i.pointerType==="touch"&&i.isPrimary&&this.takesFinger?i:void 0}),t.addEventListener("pointerup",({pointerId:i,clientX:s,clientY:a,target:l})=>{if(n?.pointerId!==i||!(l instanceof Element)||l.closest("dialog, input"))return;let[c,u]=[s-n.clientX,a-n.clientY],f=Math.hypot(c,u)<vs&&!l.closest("button, select, .term, #definition, #remote");Math.abs(c)>Math.max(ys,Math.abs(u))?e(c<0?"next":"previous"):f&&e(s<xs*innerWidth?"previous":"next")})};function no(o,e,t,n,i){let s=e("printout"),a=()=>{if(!(s.hasChildNodes()||o.getClientRects().length===0))try{let c=t();c?s.innerHTML=ks(c,e):s.textContent=e("notice-text").textContent||"The PRAM player had not loaded yet. Print again."}catch(c){s.textContent=z(c)}},l=()=>{s.replaceChildren(),n()};addEventListener("beforeprint",a,{signal:i}),addEventListener("afterprint",l,{signal:i}),matchMedia("print").addEventListener("change",({matches:c})=>c?a():l(),{signal:i})}function ks(o,e){let t=!e("memory-panel").hidden,i=`narration ${!e("stage-panel").hidden||!t?"stage":""} ${t?"memory":""}`,s=new Ae(o,{panels:i,dark:!1,speed:1},!0);try{return s.svg()}finally{de(s)}}async function io(o,e){let[t="",n="",i=""]=o.split(/<\/?style>/);e.querySelector("iframe")?.remove();let s=w("iframe",{title:"Pages to print",ariaHidden:"true",tabIndex:-1});await new Promise(l=>{s.onload=l,e.append(s)});let a=s.contentWindow;if(!a)throw new Error("this browser will not print from here; save the slides page, and print that");a.document.documentElement.innerHTML=t+i,a.document.adoptedStyleSheets=[Wt(n,a)],a.print()}var Es=500*2**20,Tt,At,Fe,En,x,ke,Qe,kn,oo,so,zi,ze,ai=class{constructor(e,t,n,i){p(this,x);p(this,Tt);p(this,At);p(this,Fe);p(this,En);[_(this,Tt)._,_(this,At)._,_(this,Fe)._]=[e,n,i];let s={html:a=>d(this,x,so).call(this,a.about().title),svg:async a=>[d(this,x,kn).call(this,a,l=>l.svg())],tex:async a=>[d(this,x,kn).call(this,a,l=>l.tikz())],png:a=>d(this,x,oo).call(this,a),pdf:async a=>[d(this,x,kn).call(this,a,l=>l.page())],"slides.html":async a=>d(this,x,ze).call(this,Y.slides(a,d(this,x,Qe).call(this))),"slides.pdf":async a=>d(this,x,ze).call(this,Y.slides(a,d(this,x,Qe).call(this))),"slides.tex":async a=>d(this,x,ze).call(this,Y.beamer(a,d(this,x,Qe).call(this))),gif:async a=>d(this,x,ze).call(this,Y.gif(a,d(this,x,Qe).call(this),ro())),"handout.html":async a=>d(this,x,ze).call(this,Y.handout(a,d(this,x,Qe).call(this))),"worksheets.html":a=>d(this,x,zi).call(this,a,!1),"worksheets-key.html":a=>d(this,x,zi).call(this,a,!0),jsonl:async a=>d(this,x,ze).call(this,Y.trace(a))};e("exports").addEventListener("click",async({target:a})=>{let l=t.run();if(!(!(a instanceof HTMLButtonElement)||!l||![...a.closest("fieldset")?.querySelectorAll("input")??[]].every(u=>u.reportValidity()))){e("share-dialog").close();try{let u=await s[a.value]?.(l.viewer);if(!u)return;a.value.endsWith("pdf")?await io(await new Blob(u).text(),e("print-frame")):Hn(`${l.about.algorithm}.${a.value}`,u)}catch(u){t.fail(u)}}})}offer(e){let[t=0,n=0]=e?.place()??[],i=r(this,Fe).state().some(([s])=>s==="range");Object.assign(d(this,x,ke).call(this,"first-press"),{max:n,value:i?Math.min(1,n):0}),Object.assign(d(this,x,ke).call(this,"last-press"),{max:n,value:n}),r(this,Tt).call(this,"present-press").textContent=`You are at ${t}.`}cancel(){r(this,En)?.abort()}};Tt=new WeakMap,At=new WeakMap,Fe=new WeakMap,En=new WeakMap,x=new WeakSet,ke=function(e){return r(this,Tt).call(this,e)},Qe=function(){return{panels:["stage","memory","narration"].filter(t=>d(this,x,ke).call(this,`with-${t}`).checked).join(" "),dark:d(this,x,ke).call(this,"in-dark").checked,presses:["first-press","last-press"].map(t=>Math.max(Math.trunc(d(this,x,ke).call(this,t).valueAsNumber)||0,0)),speed:r(this,Fe).speed()}},kn=function(e,t){let n=new Ae(e,d(this,x,Qe).call(this),!1);try{return t(n)}finally{de(n)}},oo=async function(e){let t=ro();d(this,x,kn).call(this,e,i=>i.paint(t));let n=await new Promise(i=>t.canvas.toBlob(i));if(!n)throw new Error("this browser cannot make a PNG");return[n]},so=async function(e){let t=async i=>{let s=await fetch(i);if(!s.ok)throw new Error(`cannot fetch ${i}: status ${s.status}`);return new Uint8Array(await s.arrayBuffer())},n={...Object.fromEntries(r(this,Fe).state()),theme:d(this,x,ke).call(this,"in-dark").checked?"dark":"light"};return[gr(await t(ht()),await t($n()),e,Object.entries(n))]},zi=async function(e,t){let[n,i]=[d(this,x,ke).call(this,"sheets").valueAsNumber,d(this,x,ke).call(this,"sheets-seed").valueAsNumber];return d(this,x,ze).call(this,Y.worksheets(e,n,i,r(this,Fe).site(),t))},ze=async function(e){let[t,n]=[new AbortController,[]],i=0;this.cancel(),m(this,En,t);let a=await Dn(()=>{let l=e.take();if(i+=l?.length??0,i>Es)throw new Error("this file would be larger than 500 MB; the command line has no such limit");return l&&n.push(new Blob([l])),!l},t.signal,()=>r(this,At).progress("Writing the file\u2026",e.progress())).finally(()=>de(e));return a&&r(this,At).clear(),a?n:void 0};function ro(){let o=w("canvas").getContext("2d",{willReadFrequently:!0});if(!o)throw new Error("this browser has no canvas to paint on");return o}var Ss=8e3,Ts="http://127.0.0.1:8926/",As="The PRAM player has not started. It needs JavaScript and a web server: a page that is opened from disk cannot load it.",Lt,je,Mt,ne,Fi,ji,ao,lo,li=class{constructor(e,t,n,i,s){p(this,ne);p(this,Lt);p(this,je);p(this,Mt);[_(this,Lt)._,_(this,je)._]=[e,t],m(this,Mt,new ai(t,n,i,{state:()=>d(this,ne,ji).call(this),site:()=>d(this,ne,Fi).call(this),speed:s})),t("share-button").addEventListener("click",()=>{r(this,Mt).offer(n.run()?.viewer),d(this,ne,ao).call(this)});for(let a of["link","snippet"])t(`copy-${a}`).addEventListener("click",()=>d(this,ne,lo).call(this,a))}cancel(){r(this,Mt).cancel()}};Lt=new WeakMap,je=new WeakMap,Mt=new WeakMap,ne=new WeakSet,Fi=function(){return ht().protocol==="data:"?Ts:r(this,Lt).hasAttribute("data-page")?location.href.replace(/#.*/,""):new URL("index.html",ht()).href},ji=function(){let{example:e,...t}=r(this,Lt).state,n=i=>r(this,je).call(this,i).value;return Object.entries({...!t.program&&{algorithm:n("algorithm")},...!t.graph&&{example:e||n("example")},...t})},ao=function(){let[e,t,n]=[d(this,ne,ji).call(this),ht(),r(this,je)];if(n("addresses").hidden=t.protocol==="data:",!n("addresses").hidden){let i=`${d(this,ne,Fi).call(this)}#${new URLSearchParams(e)}`,s=c=>c.replaceAll("&","&amp;").replaceAll('"',"&quot;").replaceAll("<","&lt;"),a=e.map(([c,u])=>` ${c}="${s(u)}"`).join("");n("link").value=i,n("snippet").value=`<script type="module" src="${s(t.href)}"><\/script>
<pram-mst${a}>
  ${As}
</pram-mst>`;let l=[i.length>Ss&&`The link has ${i.length.toLocaleString("en")} characters, and some programs will cut it short.`,["127.0.0.1","localhost"].includes(t.hostname)&&"This address works only on your computer. For others, put pkg/ on a web host, or save the web page."];n("share-note").textContent=l.filter(Boolean).join(" ")}n("share-dialog").showModal()},lo=async function(e){let t=r(this,je).call(this,e);t.select();let n=await navigator.clipboard?.writeText(t.value).then(()=>!0,()=>!1);r(this,je).call(this,"share-note").textContent=n?"Copied.":"It is selected: press Ctrl+C or \u2318C to copy it."};var co=`/* The colours match src/scene/color.rs. Lengths are in em, so that everything grows with the screen. */

:host {
  display: block;
  container-type: inline-size;
}

:host([hidden]),
#icons,
#player [hidden] {
  display: none;
}

#player {
  all: initial;
  --page: #f4f6f9;
  --paper: #ffffff;
  --wash: #e9edf3;
  --faint: #d5dbe5;
  --line: #98a3b6;
  --muted: #566178;
  --ink: #1d2433;
  --read: #0072b2;
  --write: #c85200;
  --conflict: #b3104f;
  --good: #007d5b;
  --focus: #7a3fd1;
  --current: #ffe096;
  --write-text: #b04800;
  --good-text: #006e50;
  --mono: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace;
  position: relative;
  display: flex;
  flex-direction: column;
  gap: 0.36em;
  box-sizing: border-box;
  height: var(--pram-mst-height, auto);
  padding: 0.4em 0.7em;
  background: var(--page);
  color: var(--ink);
  color-scheme: light;
  font:
    clamp(14px, min(100cqw / 97.57, 100vh / 54.85), 28px) / 1.3 system-ui,
    "Segoe UI",
    Roboto,
    "DejaVu Sans",
    sans-serif;
}

#player.dark {
  --page: #10141c;
  --paper: #1a202c;
  --wash: #283142;
  --faint: #3b465a;
  --line: #717e96;
  --muted: #a6b0c2;
  --ink: #e8ecf3;
  --read: #56b4e9;
  --write: #f5923e;
  --conflict: #ff6b9d;
  --good: #3ecf9f;
  --focus: #c4a1ff;
  --current: #6b5416;
  --write-text: var(--write);
  --good-text: var(--good);
  color-scheme: dark;
}

* {
  box-sizing: border-box;
  min-width: 0;
}

h1,
h2,
p {
  margin: 0;
}

h1 {
  flex: none;
  margin-right: 0.6em;
  font-size: 1.3em;
  white-space: nowrap;
}

h2 {
  flex: none;
  font-size: 1em;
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

button,
select,
input,
textarea {
  border: 1px solid var(--faint);
  border-radius: 0.4em;
  padding: 0 0.7em;
  background: var(--paper);
  color: inherit;
  font: inherit;
}

button,
select,
input {
  height: 2.05em;
}

button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 0.35em;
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
  padding: 0 0.3em;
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

header,
.row,
.zoom,
.chips,
#details,
#notice,
#legend {
  display: flex;
  align-items: center;
  gap: 0.45em;
}

header {
  flex-wrap: wrap;
}

/* The menus get all the spare room before the spacer gets any. */
header select {
  flex: 100 1 6em;
  max-width: max-content;
}

#model {
  flex: 30 1 5em;
}

.spacer {
  flex: 1;
}

.card {
  border: 1px solid var(--faint);
  border-radius: 0.6em;
  background: var(--paper);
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

#path,
#skipped,
#params-note,
#memory-caption,
#inspection {
  color: var(--muted);
  font-size: 0.88em;
  overflow-wrap: anywhere;
}

#memory-caption {
  flex: 1;
}

#algorithm,
#example {
  max-width: 16em;
}

::slotted(a) {
  flex: none;
  padding: 0 0.3em;
  color: var(--read);
}

/* For screen readers only. */
#spoken {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
}

.chips button {
  height: 1.7em;
  padding: 0 0.6em;
  border-radius: 1em;
  font-size: 0.86em;
}
`;var ho=`/* Dialogs */

dialog {
  width: min(44em, 92vw);
  padding: 1.1em 1.3em;
  border: 1px solid var(--faint);
  border-radius: 0.8em;
  background: var(--paper);
  color: inherit;
}

dialog::backdrop {
  background: #0006;
}

dialog h2 {
  font-size: 1.25em;
}

dialog > * + :not(form) {
  margin-block: 0.7em 0;
}

dialog .close {
  position: absolute;
  top: 1em;
  right: 1em;
}

dialog label {
  display: grid;
  grid-template-columns: 8em 12em 1fr;
  align-items: center;
  gap: 0.8em;
  margin-top: 0.7em;
}

dl {
  display: grid;
  grid-template-columns: 10.5em 1fr;
  gap: 0.2em 0.6em;
}

dt {
  font-weight: 600;
}

dd {
  margin: 0;
}

small {
  color: var(--muted);
}

textarea {
  width: 100%;
  padding: 0.5em;
  font-family: var(--mono);
  resize: vertical;
}

#generator,
#addresses > * + * {
  margin-top: 0.6em;
}

#generator label {
  display: flex;
  flex: none;
  gap: 0.3em;
  margin: 0;
}

#generator input {
  width: 5em;
}

#link {
  flex: 1;
}

#addresses button {
  width: 8em;
}

#share-dialog {
  width: min(49em, 92vw);
}

#exports fieldset {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.3em;
  margin: 0.5em 0 0;
  padding: 0.2em 0.6em 0.5em;
  border: 1px solid var(--faint);
  border-radius: 0.5em;
}

#exports legend {
  font-weight: 600;
}

#exports label {
  display: inline-flex;
  gap: 0.3em;
  margin: 0 0.5em 0 0;
}

#exports [type="number"] {
  width: 4.6em;
  padding-right: 0;
}

#exports small {
  flex-basis: 100%;
}

#words-dialog ul {
  max-height: 33vh;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
`;var po=`/* Editing: the editor takes the place of the pseudocode, and the stage that of the memory. */

#editor-panel,
#editor-hint,
#player.editing
  :is(
    #code-panel,
    #memory-panel,
    #narration,
    #views,
    #unpin,
    #slider,
    #propose,
    #coins,
    #extras,
    #path,
    #skipped,
    #unfold,
    #marks
  ) {
  display: none;
}

.editing #editor-hint {
  display: block;
}

.editing #middle {
  min-height: 26em;
}

.editing #stage-bar {
  justify-content: end;
}

.editing #editor-panel {
  display: flex;
  flex: 1.2 1 0;
  flex-direction: column;
  gap: 0.4em;
  padding: 0.5em;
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
`;var uo=`/* Controls and timeline */

footer {
  display: flex;
  flex-direction: column;
  gap: 0.25em;
}

#controls,
#timeline-panel,
#jumps {
  display: flex;
  gap: 0.5em;
}

#controls {
  justify-content: space-between;
}

#controls .row {
  gap: 0.3em;
}

#press {
  padding: 0 0.4em;
  color: var(--muted);
  white-space: nowrap;
}

#details {
  gap: 0.15em;
}

#play {
  width: 5.6em;
}

#play .go {
  fill: currentColor;
}

#play:not(.playing) .stop,
#play.playing .go {
  display: none;
}

#timeline-panel {
  height: 4.2em;
}

[data-memory="strip"] #timeline-panel {
  height: 1.6em;
}

#timeline {
  cursor: col-resize;
}

#jumps {
  flex: none;
  align-items: center;
  color: var(--muted);
  font-size: 0.88em;
}

#jumps :is(input, select) {
  height: 1.8em;
  padding: 0 0.2em;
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
  bottom: calc(100% + 0.8em);
  left: calc(var(--at) * 100%);
  width: 26em;
  max-width: 100%;
  padding: 0.3em 0.5em;
  box-shadow: 0 0.3em 1.2em #0003;
  pointer-events: none;
  translate: calc(var(--at) * -100%);
}

#preview {
  display: block;
  width: 100%;
  height: 9.5em;
}
`;var mo=`/* The dialog that brings a graph */

#graph-dialog {
  width: min(64em, 94vw);
}

#graph-source {
  color: var(--muted);
  overflow-wrap: anywhere;
}

#import > * + * {
  margin-block: 0.5em 0;
}

#import .row {
  flex-wrap: wrap;
  gap: 0.4em 1.4em;
}

#import label {
  display: flex;
  gap: 0.4em;
  margin: 0;
}

#import-warnings {
  padding: 0.3em 0.7em;
  border-left: 0.3em solid var(--write);
  background: var(--wash);
  list-style: none;
}

#import-warnings:empty,
#graph-error:empty {
  display: none;
}

#editor-error {
  white-space: pre-line;
}

#import-warnings,
#import-summary,
#graph-error {
  overflow-wrap: anywhere;
}

#import-panes {
  display: flex;
  flex-wrap: wrap;
  gap: 0.8em;
}

#import-panes > * {
  flex: 1 1 17em;
  min-width: 0;
  height: 13.5em;
  margin: 0;
  border: 1px solid var(--faint);
  border-radius: 0.4em;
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
  padding: 0.1em 0.5em;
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
  margin-block: 0.15em;
  padding-inline: 0.2em;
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
  margin: 0.5em 0 0;
  padding: 0.2em;
  overflow-y: auto;
}

#kept-list li + li {
  margin-top: 0.3em;
}

#kept-list input {
  flex: 1;
  min-width: 0;
}

#kept-list input:disabled {
  text-decoration: line-through;
}
`;var fo=`/* Narration and legend */

#story {
  position: relative;
  padding: 0 0.3em;
}

#story .row:first-child {
  gap: 1em;
}

#extras {
  display: flex;
  flex: none;
  gap: 0.3em;
  font-size: 0.93em;
}

#extras button,
#player #unfold {
  height: 1.4em;
}

#unfold {
  font-size: 0.88em;
}

#story[data-quiz="null"] #narration {
  color: var(--focus);
}

#story[data-quiz="true"] #narration {
  color: var(--good);
}

#narration,
#editor-hint {
  flex: 1;
  min-height: 6.1em;
  overflow-wrap: anywhere;
}

#what,
#editor-hint {
  font-size: 1.24em;
  line-height: 1.28;
}

#editor-hint {
  min-height: 2.6em;
}

#what,
#because {
  display: block;
}

#because {
  margin-top: 0.15em;
  color: var(--muted);
  font-size: 1.06em;
  line-height: 1.28;
}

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

.mention {
  padding: 0 0.18em;
  border-radius: 0.25em;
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
  padding: 0.5em 0.8em;
  box-shadow: 0 0.3em 1.2em #0003;
}

#marks {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  align-content: center;
  justify-content: end;
  gap: 0 0.9em;
  min-height: 2.5em;
  margin: 0;
  padding: 0;
  color: var(--muted);
  font-size: 0.86em;
  line-height: 1.2;
  list-style: none;
}

#marks li {
  display: flex;
  align-items: center;
  gap: 0.25em;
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

#graph-error,
#editor-error,
#story[data-quiz="false"] #narration,
.conflict :is(#narration, #conflicts) {
  color: var(--conflict);
}

#answers {
  display: flex;
  flex: 0 1 auto;
  flex-wrap: wrap;
  justify-content: end;
  gap: 0.3em;
}

#answers:empty {
  display: none;
}

#answers button {
  min-width: 3em;
}
`;var go=`@container (width < 1300px) {
  header {
    gap: 0.25em;
    font-size: 0.88em;
  }

  header select {
    padding: 0 0.2em;
  }

  header button {
    padding: 0 0.45em;
  }
}

/* In a narrow place the panels stack and the page scrolls, but the narration, the picture and Next stay together. */
@container (width < 900px) {
  #player {
    height: var(--pram-mst-stacked-height, auto);
  }

  #middle,
  footer,
  #controls {
    display: contents;
  }

  #depth,
  #stage-bar,
  #story .row,
  #generator,
  #memory-panel > .row {
    flex-wrap: wrap;
  }

  header select,
  #model {
    flex: 1 1 25%;
    max-width: none;
  }

  header .spacer {
    display: none;
  }

  #story .row:first-child {
    gap: 0 0.6em;
  }

  #narration,
  #memory-caption,
  #marks {
    flex-basis: 100%;
  }

  #stage-tools {
    display: contents;
  }

  #stage-bar {
    justify-content: space-between;
    gap: 0;
  }

  #marks {
    order: 1;
    justify-content: start;
  }

  #stage-panel {
    flex: auto;
    min-height: 0;
    height: var(--pram-mst-stage-height, 29em);
  }

  #transport {
    position: sticky;
    z-index: 1;
    bottom: 0;
    padding: 0.2em 0;
    background: var(--page);
  }

  #next {
    flex: 1;
    max-width: 12em;
  }

  #code-panel,
  #memory-panel,
  #depth,
  #timeline-panel {
    order: 1;
  }

  #code-panel,
  .editing #editor-panel {
    flex: none;
    height: 23em;
  }

  #memory-panel {
    height: 25em;
  }

  #timeline-panel,
  [data-memory="strip"] #timeline-panel {
    flex-wrap: wrap;
    height: auto;
  }

  #timeline-panel .surface {
    flex-basis: 100%;
    height: 4em;
  }

  [data-memory="strip"] #memory-panel {
    height: 13em;
  }

  dialog label {
    grid-template-columns: 1fr 1fr;
  }
}

@container (width < 560px) {
  h1 {
    position: absolute;
    clip-path: inset(50%);
  }

  #slider input {
    width: 5em;
    padding: 0;
  }

  #narration {
    min-height: 12em;
  }

  #what {
    font-size: 1.04em;
  }

  #because {
    font-size: 0.88em;
  }

  #marks {
    min-height: 3.6em;
  }
}
`;var bo=`/* Notices */

/* A remark or an error takes room of its own, so that it hides nothing. */
#notice {
  justify-content: space-between;
  padding: 0.25em 0.6em 0.25em 1em;
  border: 2px solid var(--read);
  border-radius: 0.6em;
  background: var(--paper);
  overflow-wrap: anywhere;
}

#notice.progress {
  position: absolute;
  z-index: 2;
  top: 12em;
  left: 50%;
  box-shadow: 0 0.3em 1.2em #0003;
  translate: -50%;
}

#notice-text {
  margin-right: auto;
  white-space: pre-line;
}

#show-rows {
  flex: none;
}

#notice.doubt {
  border-color: var(--write);
}

#notice.error {
  border-color: var(--conflict);
}

/* A player that cannot work shows only why. */
#player.broken {
  height: auto;
}

#player.broken > :not(#notice),
#player.broken #dismiss,
#player:not(.broken) #retry {
  display: none;
}

#notice:not(.progress) :is(#progress, #cancel),
#notice.progress #dismiss {
  display: none;
}

/* Stage and pseudocode */

#middle {
  display: flex;
  flex: 21 1 auto;
  gap: 0.45em;
  height: 17em;
  min-height: 0;
}

#player #middle:not(:has(> [data-panel]:not([hidden]))),
#player footer:not(:has(> :not([hidden]))) {
  display: none;
}

#stage-panel {
  display: flex;
  flex: 3 1 0;
  flex-direction: column;
}

#stage {
  cursor: grab;
}

[data-memory="strip"] #middle {
  height: 27em;
}

#stage-bar,
#stage-tools,
#slider,
#views {
  display: flex;
  flex: none;
  align-items: center;
  gap: 0.3em;
}

#stage-bar {
  gap: 0.6em;
  padding: 0.15em 0.4em 0;
}

#stage-tools {
  font-size: 0.88em;
}

#slider {
  margin-left: 0.6em;
  white-space: nowrap;
}

#slider-input {
  width: 5em;
  padding: 0;
}

#slider-stop {
  min-width: 4em;
}

.zoom {
  flex: none;
  gap: 0;
  color: var(--muted);
}

#code-panel {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  gap: 0.2em;
  padding: 0.4em 0.6em;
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
  padding: 0 0.3em 0 calc(0.7em + 0.9em * var(--depth));
  border: 0;
  color: inherit;
  font-size: 0.95em;
  text-align: left;
  text-indent: -0.4em;
  white-space: normal;
}

#code button[aria-pressed="true"] {
  background: var(--current);
}

#why {
  padding: 0.4em 0.6em;
  overflow-y: auto;
  border-radius: 0.4em;
  background: var(--wash);
}

#gauge {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 0 0.6em;
  color: var(--muted);
  font-size: 0.86em;
}

#gauge b {
  grid-column: span 2;
  color: var(--ink);
}

#gauge .bar {
  display: flex;
  align-items: center;
  gap: 0.4em;
}

#gauge i {
  width: calc(78% * var(--share));
  height: 0.75em;
  border-radius: 0.2em;
  background: var(--line);
}

#gauge .bar:last-child i {
  background: var(--read);
}

#counters {
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 0 0.6em;
  color: var(--muted);
  font-size: 0.86em;
  font-variant-numeric: tabular-nums;
}

#counters b {
  color: var(--ink);
}

/* Memory */

#memory-panel {
  display: flex;
  flex: 9 1 auto;
  flex-direction: column;
  height: 20em;
  min-height: 0;
  padding: 0.15em 0.6em 0.1em;
}

[data-memory="strip"] #memory-panel {
  flex: none;
  height: 8.9em;
}

[data-memory="strip"] #memory-panel :is(.zoom, #legend) {
  display: none;
}

#memory-panel h2,
#how {
  font-size: 0.93em;
}

#memory-panel > .row {
  flex: none;
  gap: 0.7em;
  min-height: 1.2em;
}

.chips {
  gap: 0.2em;
  overflow-x: auto;
  scrollbar-width: none;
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
  flex: none;
  gap: 0.2em;
  color: var(--muted);
  font-size: 0.86em;
}

#legend .read {
  color: var(--read);
  stroke-dasharray: 2 3;
}

#legend .write {
  color: var(--write);
}
`;var _o=`/* In the playground the editor shows the program, so only the counters are left of that panel. */

:host([data-playground]:not([presenting])) :is(h1, #code, #why, #gauge, #code-panel > .row:first-child) {
  display: none;
}

:host([data-playground]:not([presenting])) #player:not(.editing) #middle {
  flex-direction: column;
}

:host([data-playground]:not([presenting])) #code-panel {
  flex: none;
  flex-direction: row;
  justify-content: space-between;
  height: auto;
  min-height: 0;
  padding-block: 0.1em;
}

:host([data-playground]) #counters {
  column-gap: 1.2em;
}
`;var wo=`/* Presenting. At 1024 \xD7 768 the type is 21 px, which makes the smallest text, on the canvas too, 18 px. */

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
  padding: 0.2em 0.4em 0;
  font-size: calc(var(--type) * var(--text-size, 1));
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
  font-size: 1.08em;
}

:host([presenting]) #because {
  font-size: 0.9em;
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
  padding: 0.2em 0.3em;
}

:host([presenting]) #code {
  grid-auto-rows: minmax(min-content, auto);
}

:host([presenting]) #code button {
  font-size: 0.86em;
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
  gap: 0 0.6em;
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
    padding: 0 0.3em;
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
  gap: 0.5em;
  order: 2;
  margin-top: auto;
  padding-bottom: 0.4em;
  background:
    linear-gradient(to right, var(--read) calc(var(--done) * 100%), var(--faint) 0) bottom / 100% 0.2em no-repeat;
  font-size: calc(var(--type) * 0.86);
}

#remote-buttons {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 0.2em;
  transition: opacity 0.3s;
}

#remote:not(.stirred, :has(:focus-visible)) #remote-buttons {
  opacity: 0;
  pointer-events: none;
}

#remote button {
  padding: 0 0.55em;
}

#remote :is(#smaller, #story-switch, #remote-exit) {
  margin-left: 0.5em;
}

#indicator {
  flex: none;
  color: var(--muted);
  font-variant-numeric: tabular-nums;
}
`;var yo=`/* On paper a player is its picture and its sentences. */

#printout {
  display: none;
}

#print-frame iframe {
  position: absolute;
  width: 0;
  height: 0;
  border: 0;
}

@media print {
  :host {
    break-inside: avoid;
  }

  #printout:not(:empty) {
    display: block;
    background: #ffffff;
    color: #1d2433;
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
`;var Di=co+fo+bo+uo+ho+mo+po+go+_o+wo+yo;function Bi(o,e,t){let n=new Map,i=0,s=!1;o.addEventListener("pointerdown",l=>{if(l.button!==0)return;let c=e(l);o.setPointerCapture(l.pointerId),n.set(l.pointerId,c),i=n.size===1?0:4,s=l.pointerType==="touch"&&t.isFingerTaken?.()===!0,t.point(n.size===1&&!s?c:void 0),t.press?.(c)}),o.addEventListener("pointermove",l=>{let[c,u]=[e(l),n.get(l.pointerId)];if(!u)return t.point(c);i=Math.max(i,$i(c,u)),i>=4&&n.set(l.pointerId,c);let f=[...n].find(([v])=>v!==l.pointerId)?.[1];f?t.zoom?.($i(c,f)/Math.max($i(u,f),1),f):i>=4&&!s&&t.drag({x:c.x-u.x,y:c.y-u.y},c)}),o.addEventListener("pointerup",l=>n.delete(l.pointerId)&&!s&&(i<4?t.click:t.drop)?.()),o.addEventListener("pointercancel",l=>n.delete(l.pointerId)),o.addEventListener("pointerleave",()=>t.point(void 0));let a=l=>{let c=l.ctrlKey||o.getRootNode().host.matches(":focus-within");if(!t.zoom||!c)return;l.preventDefault();let u=l.deltaY*(l.deltaMode===WheelEvent.DOM_DELTA_PIXEL?1:30);t.zoom(Math.exp(-Math.max(-150,Math.min(u,150))/400),e(l))};o.addEventListener("wheel",a,{passive:!1})}function $i(o,e){return Math.hypot(o.x-e.x,o.y-e.y)}var Ui=["stage","memory","timeline"],js=14,Ds=.55,O,Pt,tt,Ct,Rt,Tn,An,De,Ln,Ot,T,et,Wi,Vi,Sn,Gi,qi,vo,di=class{constructor(e,t,n,i,s,a){p(this,T);p(this,O);p(this,Pt);p(this,tt);p(this,Ct);p(this,Rt);K(this,"editor");p(this,Tn);p(this,An);p(this,De,!0);p(this,Ln,{start:0,ms:0});p(this,Ot);[_(this,O)._,_(this,Pt)._,_(this,tt)._,_(this,Ct)._]=[e,n,i,s],d(this,T,qi).call(this,"stage",a),d(this,T,qi).call(this,"memory",a),d(this,T,vo).call(this,t);let l=new ResizeObserver(()=>this.repaint());for(let c of Ui)l.observe(e(c))}watchScreen(e){let t=()=>{this.repaint(),matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change",t,{signal:e,once:!0})};t()}open(e){if(m(this,Rt,e),!e)for(let t of[...Ui,"preview"])r(this,O).call(this,t).width=0;this.animate(0)}rove(e,t){m(this,Tn,e),r(this,O).call(this,"spoken").textContent=d(this,T,et).call(this,e)?.rove(e,t)??"",r(this,tt).pointed(),this.repaint()}click(e=r(this,Tn)??"stage"){try{d(this,T,et).call(this,e)?.click()}catch(t){r(this,Ct).call(this,t)}this.repaint(),r(this,Pt).call(this)}animate(e){m(this,Ln,{start:performance.now(),ms:e}),m(this,De,!0),d(this,T,Vi).call(this)}repaint(){m(this,De,!0),d(this,T,Wi).call(this)}};O=new WeakMap,Pt=new WeakMap,tt=new WeakMap,Ct=new WeakMap,Rt=new WeakMap,Tn=new WeakMap,An=new WeakMap,De=new WeakMap,Ln=new WeakMap,Ot=new WeakMap,T=new WeakSet,et=function(e){return e==="stage"&&this.editor||r(this,Rt)},Wi=function(){r(this,An)??m(this,An,requestAnimationFrame(()=>{m(this,An,void 0);try{d(this,T,Vi).call(this)}catch(e){r(this,Ct).call(this,e)}}))},Vi=function(){let e=r(this,Rt);if(!e)return;let{start:t,ms:n}=r(this,Ln),i=n>0?Math.min((performance.now()-t)/n,1):1,s=getComputedStyle(r(this,O).call(this,"player")).colorScheme==="dark";for(let l of Ui.filter(c=>r(this,De)||e.isMoving(c)))d(this,T,Gi).call(this,l,d(this,T,Sn).call(this),(c,u,f)=>d(this,T,et).call(this,l)?.paint(l,c,u,f,s,i));let a=r(this,Ot);r(this,O).call(this,"preview-box").hidden=a===void 0,a!==void 0&&(r(this,O).call(this,"preview-box").style.setProperty("--at",String(a)),d(this,T,Gi).call(this,"preview",d(this,T,Sn).call(this)*Ds,(l,c,u)=>{r(this,O).call(this,"preview-caption").textContent=e.preview(a,l,c,u,s)})),r(this,De)&&r(this,tt).painted(),m(this,De,!1),i<1&&d(this,T,Wi).call(this)},Sn=function(){return Number.parseFloat(getComputedStyle(r(this,O).call(this,"player")).fontSize)/js},Gi=function(e,t,n){let i=r(this,O).call(this,e),{clientWidth:s,clientHeight:a}=i,l=i.getContext("2d");if(!l||s===0||a===0)return;let c=devicePixelRatio*Math.min(Math.max(Math.round(10*i.getBoundingClientRect().width/s)/10,1),3),[u,f]=[Math.round(s*c),Math.round(a*c)];(i.width!==u||i.height!==f)&&Object.assign(i,{width:u,height:f}),l.setTransform(t*u/s,0,0,t*f/a,0,0),l.direction="ltr",n(l,s/t,a/t)},qi=function(e,t){let n=r(this,O).call(this,e),i=c=>{let u=d(this,T,et).call(this,e);u&&c(u),this.repaint()},s=(c,{x:u,y:f})=>i(v=>v.zoom(e,c,u,f)),a=(c,u)=>({x:c/d(this,T,Sn).call(this),y:u/d(this,T,Sn).call(this)});Bi(n,c=>a(c.offsetX,c.offsetY),{point:c=>{d(this,T,et).call(this,e)?.point(e,c?.x,c?.y)&&(this.repaint(),r(this,tt).pointed()),n.style.cursor=d(this,T,et).call(this,e)?.cursor()??""},click:()=>this.click(e),drag:c=>i(u=>u.drag(e,c.x,c.y)),drop:r(this,Pt),zoom:s,isFingerTaken:t});let l=()=>a(n.clientWidth/2,n.clientHeight/2);r(this,O).call(this,`${e}-in`).addEventListener("click",()=>s(1.6,l())),r(this,O).call(this,`${e}-out`).addEventListener("click",()=>s(1/1.6,l())),r(this,O).call(this,`${e}-fit`).addEventListener("click",()=>i(c=>c.fit(e)))},vo=function(e){let t=r(this,O).call(this,"timeline"),n=({x:s})=>Math.min(Math.max((s-2)/(t.clientWidth-4),0),1),i=s=>{m(this,Ot,void 0),e({scrub:n(s)})};Bi(t,s=>({x:s.offsetX,y:s.offsetY}),{point:s=>{m(this,Ot,s&&n(s)),this.repaint()},press:i,drag:(s,a)=>i(a)})};var Ki,nt,ae,it,Ht,rt,ie,ot,Nt,It,Mn,Ee,Yi,ci,hi=class{constructor(e,t){p(this,Ee);K(this,"library");K(this,"notice");K(this,"playback");K(this,"surfaces");K(this,"menus");p(this,nt);p(this,ae);p(this,it);p(this,Ht);p(this,rt);p(this,ie);p(this,ot);p(this,Nt);p(this,It);p(this,Mn,matchMedia("(prefers-color-scheme: dark)"));let n=e.attachShadow({mode:"open"});n.innerHTML=Qr;let i=ir(n),s=u=>this.steer(u);[_(this,nt)._,_(this,ae)._,_(this,it)._]=[e,t,i],this.library=new Gn(()=>e.hasAttribute("data-page"));let a=()=>{r(this,Nt).cancel(),t.cancel()};this.notice=new ri(i,a,t.restart),m(this,It,new si(e,i,t.run,s,()=>this.restyle("panels"))),this.playback=new oi(e,i,()=>t.run()?.frame,t.go),this.surfaces=new di(i,s,()=>r(this,ie).isOpen?r(this,ie).sync():t.refresh(),{pointed:()=>r(this,rt).showPointing(),painted:()=>r(this,rt).showLegend()},t.fail,()=>r(this,It).takesFinger),m(this,rt,new ii(i,()=>t.run()?.viewer,()=>this.surfaces.repaint())),m(this,Ht,new Wn(e,i,s,t.run)),m(this,ie,new Kn(e,i,t,this.surfaces,this.library));let l=u=>{r(this,ot).close(),r(this,ie).close(),e.removeAttribute("set"),t.adopt(u).catch(()=>{})},c=new Xn(i,this.library,l,()=>this.menus.showGraphs());m(this,ot,new Jn(e,i,this.library,this.adopt.bind(this),()=>c.show())),m(this,Nt,new li(e,i,t,this.notice,()=>this.playback.speed)),this.menus=new ti(e,i,this.library,l,()=>r(this,ie).close()),Gr(e,i,s,{togglePlay:()=>this.playback.toggle(),surfaces:this.surfaces,editor:r(this,ie)})}connect(e,t){let n=r(this,nt),i=n.ownerDocument.defaultView??window;Ki??(Ki=Wt(Di)),n.shadowRoot&&(n.shadowRoot.adoptedStyleSheets=[i===window?Ki:Wt(Di,i)]);let s={tabindex:"0",role:"group","aria-label":"PRAM player","data-prevent-swipe":""};for(let[l,c]of Object.entries(s))n.hasAttribute(l)||n.setAttribute(l,c);n.hasAttribute("data-focus")&&n.focus({preventScroll:!0});let a=new IntersectionObserver(l=>{let c=l.at(-1)?.isIntersecting===!0;c&&t(),this.playback.setVisible(c),this.surfaces.repaint()});a.observe(n),e.addEventListener("abort",()=>a.disconnect()),this.surfaces.watchScreen(e),r(this,Mn).addEventListener("change",()=>d(this,Ee,ci).call(this),{signal:e}),d(this,Ee,ci).call(this),no(n,r(this,it),()=>r(this,ae).runAtOnce()?.viewer,()=>this.surfaces.repaint(),e)}async adopt(e,t=be,n){let[i,{summary:s,warnings:a}]=[e.link(),e.account()];e.free(),r(this,ie).close(),this.library.replace(n,i,t),await r(this,ae).adopt(i,a);let l=this.library.isAtRisk(i)?[qn]:[];r(this,ae).run()?.link===i&&this.notice.report(s,[...a,...l],r(this,ot).hasRead(i))}open(e,{viewer:t,about:n}){this.notice.clear(),this.menus.show(e,n),r(this,ot).offer(e),r(this,Ht).open(n),this.surfaces.open(t),this.playback.autoplay(),d(this,Ee,Yi).call(this)}close(){this.playback.pause(),r(this,Nt).cancel(),r(this,ie).close(),this.surfaces.open(void 0)}show(e){r(this,It).show(),r(this,Ht).show(e),r(this,rt).show(e)}steer(e){typeof e=="object"&&("pin"in e||"lane"in e||"detail"in e)||this.playback.pause(),r(this,ie).close(),r(this,ae).go(e)}animate(e){this.surfaces.animate(typeof e=="object"&&("scrub"in e||"time"in e)?0:this.playback.motionMs())}restyle(e){let t=r(this,nt).getAttribute("panels")?.split(/[\s,]+/);for(let i of r(this,it).call(this,"player").querySelectorAll("[data-panel]"))i.hidden=t!==void 0&&!i.dataset.panel?.split(" ").some(s=>t.includes(s));let n=r(this,ae).run()?.frame;n&&this.show(n),e==="autoplay"&&n&&this.playback.autoplay(),e==="speed"&&d(this,Ee,Yi).call(this),d(this,Ee,ci).call(this)}};nt=new WeakMap,ae=new WeakMap,it=new WeakMap,Ht=new WeakMap,rt=new WeakMap,ie=new WeakMap,ot=new WeakMap,Nt=new WeakMap,It=new WeakMap,Mn=new WeakMap,Ee=new WeakSet,Yi=function(){let e=this.playback.readSpeed();e&&r(this,ae).run()&&r(this,ae).fail(new Error(e))},ci=function(){let e=r(this,nt).getAttribute("theme");r(this,it).call(this,"player").classList.toggle("dark",e==="dark"||e!=="light"&&r(this,Mn).matches),this.surfaces.repaint()};var Ji=["range","predict","view","slider","positions","breakpoints"],$s=["step","at","detail"],Xi=["panels","theme","autoplay","loop","speed"],Bs=300,L,k,Se,re,H,Dt,q,le,$t,Rn,Bt,On,$e,Ut,g,xo,ko,Pn,Eo,So,To,st,Ao,Lo,Zi,Qi,Mo,zt,er,Po,Ft,tr,pi,jt,at,Cn=class extends HTMLElement{constructor(){super();p(this,g);p(this,L,new hi(this,{run:()=>r(this,k),go:t=>d(this,g,tr).call(this,t),refresh:()=>d(this,g,pi).call(this),adopt:(t,n)=>d(this,g,To).call(this,t,n),runAtOnce:()=>d(this,g,Lo).call(this),restart:()=>d(this,g,st).call(this),cancel:()=>d(this,g,Mo).call(this),fail:t=>d(this,g,at).call(this,t)}));p(this,k);p(this,Se);p(this,re,Promise.resolve());p(this,H);p(this,Dt);p(this,q,!1);p(this,le,{});p(this,$t,!1);p(this,Rn);p(this,Bt);p(this,On,0);p(this,$e,[]);p(this,Ut);let t=Object.getOwnPropertyDescriptor(this,"step");t&&Reflect.deleteProperty(this,"step")&&(this.step=t.value)}get ready(){return d(this,g,Pn).call(this),r(this,re)}get step(){if(r(this,k)||this.isConnected)return r(this,k)?.frame.step??0;let t=r(this,$e).at(-1);return typeof t=="object"&&"step"in t?t.step:Number(r(this,le).step)||0}set step(t){this.seek(t).catch(n=>d(this,g,at).call(this,n))}get time(){return r(this,k)?.frame.cost.time??0}get line(){let t=r(this,k)?.frame.line??null;return t===null?null:t+1}get steps(){return r(this,k)?.about.steps??0}get result(){return r(this,k)?.viewer.result()??null}get state(){let t=r(this,k),n={...t?.attributes??Jt(this,pt),...Jt(this,["detail","range","predict",...Xi]),...t?.impliedExample&&t.impliedExample!==d(this,g,xo).call(this)&&{example:t.impliedExample},...t&&{program:t.program,graph:t.link,src:null,weight:null,step:t.frame.step||null},...t?.viewer.bookmark()};return Object.fromEntries(Object.entries(n).flatMap(([i,s])=>s==null?[]:[[i,String(s)]]))}async load(t){let n=r(this,re),i=Le().then(()=>r(this,L).adopt(B.read(new TextEncoder().encode(t),{})));m(this,re,i.catch(()=>n)),r(this,re).catch(()=>{}),await i.catch(s=>{throw d(this,g,at).call(this,s)})}async seek(t){if(Number.isNaN(Number(t)))throw new RangeError(`the step \`${t}\` is not a number`);await d(this,g,Ft).call(this,{step:Math.min(Math.max(Math.trunc(t),0),2**31)})}seekTime(t){return d(this,g,Ft).call(this,{time:Math.min(Math.max(Math.trunc(t)||0,0),Number.MAX_SAFE_INTEGER)})}next(){return d(this,g,Ft).call(this,"next")}previous(){return d(this,g,Ft).call(this,"previous")}resume(){return d(this,g,Ft).call(this,"continue")}play(){d(this,g,Pn).call(this),r(this,L).playback.play()}pause(){r(this,L).playback.pause()}async highlight(...t){await this.ready,r(this,k)?.viewer.highlight(t),r(this,L).surfaces.repaint()}get shell(){return r(this,L)}connectedCallback(){m(this,Dt,new AbortController);let{signal:t}=r(this,Dt);r(this,L).connect(t,()=>d(this,g,Pn).call(this)),r(this,$e).length>0&&d(this,g,Pn).call(this),setTimeout(()=>d(this,g,Eo).call(this,t).catch(()=>{}),Bs),r(this,q)&&pt.some(n=>this.getAttribute(n)!==r(this,k)?.attributes[n])&&d(this,g,st).call(this)}disconnectedCallback(){r(this,Dt)?.abort(),queueMicrotask(()=>this.isConnected||d(this,g,So).call(this))}attributeChangedCallback(t,n,i){r(this,$t)||n===i&&t!=="step"||(pt.includes(t)?(t==="src"&&r(this,k)&&d(this,g,zt).call(this,{graph:null,example:null}),r(this,q)&&this.isConnected&&d(this,g,st).call(this)):Xi.includes(t)?(r(this,L).restyle(t),d(this,g,jt).call(this,"statechange")):(r(this,le)[t]=i,t==="step"&&m(this,$e,[]),bi.includes(t)&&d(this,g,ko).call(this)?d(this,g,st).call(this):r(this,H)||d(this,g,er).call(this)))}};L=new WeakMap,k=new WeakMap,Se=new WeakMap,re=new WeakMap,H=new WeakMap,Dt=new WeakMap,q=new WeakMap,le=new WeakMap,$t=new WeakMap,Rn=new WeakMap,Bt=new WeakMap,On=new WeakMap,$e=new WeakMap,Ut=new WeakMap,g=new WeakSet,xo=function(){return(r(this,Se)?[...r(this,Se).algorithms,r(this,Se).playground]:[]).find(({name:n})=>n===r(this,k)?.about.algorithm)?.exampleOfOldAddresses},ko=function(){let t=r(this,Se)&&Xt(this,r(this,Se));return r(this,q)&&this.isConnected&&t!==void 0&&t!==r(this,Rn)},Pn=function(){r(this,q)||!this.isConnected||(m(this,q,!0),d(this,g,st).call(this))},Eo=async function(t){if(r(this,q)||t.aborted)return;await Le();let n=Un(this);n!==null&&!r(this,q)&&m(this,Ut,{src:n,file:await yi(n,t)})},So=function(){r(this,H)?.abort(),r(this,k)&&m(this,le,{...r(this,le),step:String(this.step)}),r(this,L).close(),r(this,k)&&de(r(this,k).viewer),m(this,k,m(this,H,void 0)),m(this,q,!1)},To=function(t,n=[]){return m(this,Bt,{link:t,warnings:n}),d(this,g,zt).call(this,{graph:t,example:null,tree:null,positions:null}),m(this,q,!0),d(this,g,st).call(this),r(this,re)},st=function(){r(this,H)?.abort();let t=new AbortController;m(this,H,t),m(this,re,d(this,g,Ao).call(this,t.signal).then(()=>r(this,H)&&r(this,H)!==t?r(this,re):void 0,n=>{if(t.signal.aborted)return r(this,H)?r(this,re):void 0;throw m(this,H,void 0),d(this,g,at).call(this,n)})),r(this,re).catch(()=>{})},Ao=async function(t){let n=await Le();if(t.aborted)return;r(this,k)||r(this,L).menus.show(n);let i=Un(this),s=i===null?void 0:await yi(i,t);if(t.aborted)return;let[a,l]=d(this,g,Zi).call(this,n,s);r(this,k)&&this.pause();let c=await Er(a,t,u=>r(this,L).notice.progress("Recording the run\u2026",u));c&&d(this,g,Qi).call(this,n,c,l)},Lo=function(){let[t,n,i]=[kr(),Un(this),r(this,Ut)];if(r(this,k)||!t||n!==null&&n!==i?.src)return r(this,k);let[s,a]=d(this,g,Zi).call(this,t,n===null?void 0:i?.file),l=Sr(s);return r(this,H)?.abort(),m(this,q,!0),d(this,g,Qi).call(this,t,l,a),r(this,k)},Zi=function(t,n){this.hasAttribute("exercise")&&!this.hasAttribute("seed")&&d(this,g,zt).call(this,{seed:String(Math.floor(Math.random()*1e6))});let i=Jt(this,pt),s=Xt(this,t);[_(this,Se)._,_(this,Rn)._,_(this,Ut)._]=[t,s,void 0];let a=r(this,Bt)?.link===i.graph?r(this,Bt)?.warnings??[]:[],[l,c]=Mr(this,i,s,a,n);return[l,{attributes:i,impliedExample:s,link:c,program:_i(this)}]},Qi=function(t,n,{attributes:i,impliedExample:s,link:a,program:l}){let c=r(this,k),f=c?.link===a&&c?.attributes.example===i.example&&c?.impliedExample===s&&c?.about.algorithm===n.about().algorithm?c?.viewer.bookmark()?.positions:null;m(this,le,{...Jt(this,c?["range","predict","breakpoints"]:Ji),...f&&{positions:f},...r(this,le)}),i.exercise!==null&&n.set("exercise",""),m(this,H,void 0),m(this,k,{viewer:n,about:n.about(),frame:n.frame(),attributes:i,impliedExample:s,link:a,program:l}),r(this,L).open(t,r(this,k)),c&&de(c.viewer);let v=a!==c?.link&&i.graph===null?this.result?.warnings:void 0;v?.length&&r(this,L).notice.report("",v),d(this,g,er).call(this);for(let y of r(this,$e).splice(0))d(this,g,tr).call(this,y)},Mo=function(){let t=r(this,k);r(this,H)?.abort(),m(this,H,void 0),t&&(d(this,g,zt).call(this,t.attributes),Le().then(n=>r(this,L).menus.show(n,t.about)))},zt=function(t){m(this,$t,!0),Tr(this,t),m(this,$t,!1)},er=function(){let t=r(this,k)?.viewer;if(!t)return;let{step:n,at:i,...s}=r(this,le);m(this,le,{});let a=Ji.filter(l=>l in s).map(l=>()=>t.set(l,s[l]));for(let l of[...a,()=>d(this,g,Po).call(this,t,n,i)])try{l()}catch(c){d(this,g,at).call(this,c)}d(this,g,pi).call(this),r(this,L).surfaces.repaint()},Po=function(t,n,i){let s=this.getAttribute("detail")??"story",a=Zt.find(l=>l===s);if(!a)throw new Error(`there is no detail \`${s}\`; choose from ${Zt.join(", ")}`);if(n!=null&&!/^\d+$/.test(n))throw new Error(`the step \`${n}\` is not a whole number from 0 up`);a!==r(this,k)?.frame.detail&&t.go({detail:a}),(n!=null||i!=null)&&t.openAt(n==null?void 0:Math.min(Number(n),this.steps),i)},Ft=async function(t){this.isConnected&&await this.ready.catch(n=>r(this,k)?void 0:Promise.reject(n)),r(this,k)?r(this,L).steer(t):r(this,$e).push(t)},tr=function(t){if(r(this,k))try{let n=r(this,k).viewer.go(t);if(n){r(this,L).notice.tell(n);return}r(this,H)||r(this,L).notice.clear(),d(this,g,pi).call(this),r(this,L).animate(t)}catch(n){this.pause(),d(this,g,at).call(this,n)}},pi=function(){if(!r(this,k))return;let[t,n]=[r(this,k).frame,r(this,k).viewer.frame()];r(this,k).frame=n,r(this,L).show(n),n.detail!==t.detail&&d(this,g,zt).call(this,{detail:n.detail==="story"?null:n.detail}),n.quiz?.isRight!=null&&t.quiz?.isRight==null&&d(this,g,jt).call(this,"answer",{kind:n.quiz.kind,right:n.quiz.isRight}),n.score&&n.score.made===n.score.moves&&n.score.made>(t.score?.made??0)&&d(this,g,jt).call(this,"score",{right:n.score.right,moves:n.score.moves,seed:Number(this.getAttribute("seed"))});let i=n.step!==r(this,On);m(this,On,n.step),i&&d(this,g,jt).call(this,"stepchange"),d(this,g,jt).call(this,"statechange")},jt=function(t,n={}){this.dispatchEvent(new CustomEvent(t,{bubbles:!0,detail:{step:this.step,...n}}))},at=function(t){let n=z(t);return r(this,L).notice.warn(n,t instanceof Yt),this.dispatchEvent(Object.assign(new CustomEvent("error",{detail:{message:n}}),{message:n})),t instanceof WebAssembly.RuntimeError?new Error(n):t},K(Cn,"observedAttributes",[...pt,...Ji,...$s,...Xi]);var Us=[0,97,115,109,1,0,0,0,1,5,1,96,0,1,123],Ws={WebAssembly:()=>typeof WebAssembly=="object","WebAssembly SIMD":()=>WebAssembly.validate(new Uint8Array(Us)),"constructed style sheets":()=>"adoptedStyleSheets"in ShadowRoot.prototype,"container queries":()=>CSS.supports("container-type","inline-size"),"color-mix()":()=>CSS.supports("color","color-mix(in srgb, red, blue)"),":has()":()=>CSS.supports("selector(:has(a))"),"ARIA properties":()=>"ariaPressed"in Element.prototype};function Co(){let o=Object.entries(Ws).find(([,e])=>!e())?.[0];return o&&`This browser is too old for the PRAM player, or has a feature turned off: it lacks ${o}. Use Chrome or Edge 111, Firefox 121, Safari 16.4, or a later one.`}function Ro(o){return class extends HTMLElement{constructor(){super();let e=document.createElement("p");e.textContent=o,e.setAttribute("role","alert"),this.attachShadow({mode:"open"}).appendChild(e)}get ready(){return Promise.reject(new Error(o))}connectedCallback(){this.style.display="block",this.dispatchEvent(new CustomEvent("error",{detail:{message:o}}))}}}var Oo=Co();customElements.get("pram-mst")||customElements.define("pram-mst",Oo?Ro(Oo):Cn);export{Cn as PramMst};
