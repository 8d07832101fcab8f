function Oe(r){return e=>r.getElementById(e)}function p(r,e={},...t){let i=Object.assign(document.createElement(r),e);return i.append(...t),i}function z(r,e,t){for(;r.children.length>e.length;)r.lastElementChild?.remove();e.forEach((i,n)=>{let o=r.children[n]??r.appendChild(p("button",{type:"button",value:String(n)}));o.textContent=i,o.ariaPressed=String(n===t)})}function C(r,e){r.addEventListener("click",({target:t})=>{t instanceof HTMLButtonElement&&e(Number(t.value))})}function k(r){return r instanceof Error?r.message:String(r)}function Y(r,e){let t=URL.createObjectURL(new Blob(e,{type:"application/octet-stream"}));p("a",{href:t,download:r}).click(),setTimeout(()=>URL.revokeObjectURL(t),6e4)}var X=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,He.unregister(this),e}free(){let e=this.__destroy_into_raw();d.__wbg_contests_free(e,0)}charts(e,t){let i,n;try{let a=d.contests_charts(this.__wbg_ptr,e,t);var o=a[0],s=a[1];if(a[3])throw o=0,s=0,u(a[2]);return i=o,n=s,g(o,s)}finally{d.__wbindgen_free(i,n,1)}}entrants(){let e=d.contests_entrants(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}findings(){let e=d.contests_findings(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}constructor(){let e=d.contests_new();if(e[2])throw u(e[1]);return this.__wbg_ptr=e[0],He.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(X.prototype[Symbol.dispose]=X.prototype.free);var j=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Ne.unregister(this),e}free(){let e=this.__destroy_into_raw();d.__wbg_editor_free(e,0)}click(){let e=d.editor_click(this.__wbg_ptr);if(e[1])throw u(e[0])}cursor(){let e,t;try{let i=d.editor_cursor(this.__wbg_ptr);return e=i[0],t=i[1],g(i[0],i[1])}finally{d.__wbindgen_free(e,t,1)}}drag(e,t,i){d.editor_drag(this.__wbg_ptr,e,t,i)}edit(e){let t=d.editor_edit(this.__wbg_ptr,e);if(t[1])throw u(t[0])}fit(e){d.editor_fit(this.__wbg_ptr,e)}link(){let e,t;try{let i=d.editor_link(this.__wbg_ptr);return e=i[0],t=i[1],g(i[0],i[1])}finally{d.__wbindgen_free(e,t,1)}}constructor(e){D(e,L);let t=d.editor_new(e.__wbg_ptr);return this.__wbg_ptr=t,Ne.register(this,this.__wbg_ptr,this),this}paint(e,t,i,n,o,s){d.editor_paint(this.__wbg_ptr,e,t,i,n,o,s)}point(e,t,i){return d.editor_point(this.__wbg_ptr,e,!_(t),_(t)?0:t,!_(i),_(i)?0:i)!==0}rove(e,t){let i=d.editor_rove(this.__wbg_ptr,e,t),n;return i[0]!==0&&(n=g(i[0],i[1]),d.__wbindgen_free(i[0],i[1]*1,1)),n}save(e){let t,i;try{let s=d.editor_save(this.__wbg_ptr,e);var n=s[0],o=s[1];if(s[3])throw n=0,o=0,u(s[2]);return t=n,i=o,g(n,o)}finally{d.__wbindgen_free(t,i,1)}}state(){let e=d.editor_state(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}zoom(e,t,i,n){d.editor_zoom(this.__wbg_ptr,e,t,i,n)}};Symbol.dispose&&(j.prototype[Symbol.dispose]=j.prototype.free);var H=class r{static __wrap(e){let t=Object.create(r.prototype);return t.__wbg_ptr=e,ze.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ze.unregister(this),e}free(){let e=this.__destroy_into_raw();d.__wbg_parts_free(e,0)}static handout(){let e=d.parts_handout();return r.__wrap(e)}progress(){return d.parts_progress(this.__wbg_ptr)}take(e){D(e,L);let t=d.parts_take(this.__wbg_ptr,e.__wbg_ptr);if(t[3])throw u(t[2]);let i;return t[0]!==0&&(i=qe(t[0],t[1]).slice(),d.__wbindgen_free(t[0],t[1]*1,1)),i}static trace(e){D(e,L);let t=d.parts_trace(e.__wbg_ptr);if(t[2])throw u(t[1]);return r.__wrap(t[0])}};Symbol.dispose&&(H.prototype[Symbol.dispose]=H.prototype.free);var A=class r{static __wrap(e){let t=Object.create(r.prototype);return t.__wbg_ptr=e,Ie.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Ie.unregister(this),e}free(){let e=this.__destroy_into_raw();d.__wbg_recorder_free(e,0)}advance(){return d.recorder_advance(this.__wbg_ptr)!==0}finish(){let e=this.__destroy_into_raw(),t=d.recorder_finish(e);if(t[2])throw u(t[1]);return L.__wrap(t[0])}static ofExample(e,t){var i=_(t)?0:S(t,d.__wbindgen_malloc,d.__wbindgen_realloc),n=w;let o=d.recorder_ofExample(e,i,n);if(o[2])throw u(o[1]);return r.__wrap(o[0])}static ofExercise(e){let t=d.recorder_ofExercise(e);if(t[2])throw u(t[1]);return r.__wrap(t[0])}static ofGraph(e,t){D(t,y);let i=d.recorder_ofGraph(e,t.__wbg_ptr);if(i[2])throw u(i[1]);return r.__wrap(i[0])}progress(){return d.recorder_progress(this.__wbg_ptr)}};Symbol.dispose&&(A.prototype[Symbol.dispose]=A.prototype.free);var y=class r{static __wrap(e){let t=Object.create(r.prototype);return t.__wbg_ptr=e,je.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,je.unregister(this),e}free(){let e=this.__destroy_into_raw();d.__wbg_usergraph_free(e,0)}account(){let e=d.usergraph_account(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}static generate(e,t,i){let n=+t,o=+i,s=S(e,d.__wbindgen_malloc,d.__wbindgen_realloc),a=w,l=d.usergraph_generate(s,a,n,o);if(l[2])throw u(l[1]);return r.__wrap(l[0])}link(){let e,t;try{let i=d.usergraph_link(this.__wbg_ptr);return e=i[0],t=i[1],g(i[0],i[1])}finally{d.__wbindgen_free(e,t,1)}}static ofLink(e){let t=S(e,d.__wbindgen_malloc,d.__wbindgen_realloc),i=w,n=d.usergraph_ofLink(t,i);if(n[2])throw u(n[1]);return r.__wrap(n[0])}paint(e,t,i,n){d.usergraph_paint(this.__wbg_ptr,e,t,i,n)}preview(){let e=d.usergraph_preview(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}static read(e,t){let i=_e(e,d.__wbindgen_malloc),n=w,o=d.usergraph_read(i,n,t);if(o[2])throw u(o[1]);return r.__wrap(o[0])}};Symbol.dispose&&(y.prototype[Symbol.dispose]=y.prototype.free);var L=class r{static __wrap(e){let t=Object.create(r.prototype);return t.__wbg_ptr=e,De.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,De.unregister(this),e}free(){let e=this.__destroy_into_raw();d.__wbg_viewer_free(e,0)}about(){let e=d.viewer_about(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}bookmark(){let e=d.viewer_bookmark(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}click(){d.viewer_click(this.__wbg_ptr)}cursor(){let e,t;try{let i=d.viewer_cursor(this.__wbg_ptr);return e=i[0],t=i[1],g(i[0],i[1])}finally{d.__wbindgen_free(e,t,1)}}drag(e,t,i){let n=d.viewer_drag(this.__wbg_ptr,e,t,i);if(n[1])throw u(n[0])}fit(e){let t=d.viewer_fit(this.__wbg_ptr,e);if(t[1])throw u(t[0])}frame(){let e=d.viewer_frame(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}go(e){let t=d.viewer_go(this.__wbg_ptr,e);if(t[3])throw u(t[2]);let i;return t[0]!==0&&(i=g(t[0],t[1]),d.__wbindgen_free(t[0],t[1]*1,1)),i}highlight(e){let t=_t(e,d.__wbindgen_malloc),i=w,n=d.viewer_highlight(this.__wbg_ptr,t,i);if(n[1])throw u(n[0])}isMoving(e){let t=d.viewer_isMoving(this.__wbg_ptr,e);if(t[2])throw u(t[1]);return t[0]!==0}legend(){let e=d.viewer_legend(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}openAt(e,t){let i=+(_(e)?Number.MAX_SAFE_INTEGER:e>>>0);var n=_(t)?0:S(t,d.__wbindgen_malloc,d.__wbindgen_realloc),o=w;d.viewer_openAt(this.__wbg_ptr,i,n,o)}paint(e,t,i,n,o,s){let a=d.viewer_paint(this.__wbg_ptr,e,t,i,n,o,s);if(a[1])throw u(a[0])}plot(){return d.viewer_plot(this.__wbg_ptr)!==0}pointAtMention(e){d.viewer_pointAtMention(this.__wbg_ptr,_(e)?Number.MAX_SAFE_INTEGER:e>>>0)}point(e,t,i){let n=d.viewer_point(this.__wbg_ptr,e,!_(t),_(t)?0:t,!_(i),_(i)?0:i);if(n[2])throw u(n[1]);return n[0]!==0}pointing(){let e=d.viewer_pointing(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}preview(e,t,i,n,o){let s,a;try{let l=d.viewer_preview(this.__wbg_ptr,e,t,i,n,o);return s=l[0],a=l[1],g(l[0],l[1])}finally{d.__wbindgen_free(s,a,1)}}result(){let e=d.viewer_result(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}rove(e,t){let i=d.viewer_rove(this.__wbg_ptr,e,t);if(i[3])throw u(i[2]);let n;return i[0]!==0&&(n=g(i[0],i[1]),d.__wbindgen_free(i[0],i[1]*1,1)),n}set(e,t){let i,n,o,s;try{i=S(e,d.__wbindgen_malloc,d.__wbindgen_realloc),n=w,o=_(t)?0:S(t,d.__wbindgen_malloc,d.__wbindgen_realloc),s=w}catch(l){throw o&&d.__wbindgen_free(o,s*1,1),i&&d.__wbindgen_free(i,n*1,1),l}let a=d.viewer_set(this.__wbg_ptr,i,n,o,s);if(a[1])throw u(a[0])}words(){let e=d.viewer_words(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}zoom(e,t,i,n){let o=d.viewer_zoom(this.__wbg_ptr,e,t,i,n);if(o[1])throw u(o[0])}};Symbol.dispose&&(L.prototype[Symbol.dispose]=L.prototype.free);function Fe(){let r=d.catalogue();if(r[2])throw u(r[1]);return u(r[0])}function Be(){return d.mostBytes()>>>0}function $e(r,e,t,i){let n,o;try{let l,c,h,f,m,b;try{l=_e(r,d.__wbindgen_malloc),c=w,h=_e(e,d.__wbindgen_malloc),f=w,m=S(t,d.__wbindgen_malloc,d.__wbindgen_realloc),b=w}catch(T){throw m&&d.__wbindgen_free(m,b*1,1),h&&d.__wbindgen_free(h,f*1,1),l&&d.__wbindgen_free(l,c*1,1),T}let E=d.standalone(l,c,h,f,m,b,i);var s=E[0],a=E[1];if(E[3])throw s=0,a=0,u(E[2]);return n=s,o=a,g(s,a)}finally{d.__wbindgen_free(n,o,1)}}function Ue(r,e){let t,i;try{D(r,L);let n=d.svg(r.__wbg_ptr,e);return t=n[0],i=n[1],g(n[0],n[1])}finally{d.__wbindgen_free(t,i,1)}}function We(r){let e,t;try{D(r,L);let i=d.tikz(r.__wbg_ptr);return e=i[0],t=i[1],g(i[0],i[1])}finally{d.__wbindgen_free(e,t,1)}}function bt(){return{__proto__:null,"./pram_mst_bg.js":{__proto__:null,__wbg_Error_208446807d0d1e30:function(e,t){return Error(g(e,t))},__wbg_Number_ff192a72a0dcdf6d:function(e){return Number(e)},__wbg_String_8564e559799eccda:function(e,t){let i=String(t),n=S(i,d.__wbindgen_malloc,d.__wbindgen_realloc),o=w;x().setInt32((e>>>0)+4,o,!0),x().setInt32((e>>>0)+0,n,!0)},__wbg___wbindgen_bigint_get_as_i64_11da4b52cd0aedef:function(e,t){let i=t,n=typeof i=="bigint"?i:void 0;x().setBigInt64((e>>>0)+8,_(n)?BigInt(0):n,!0),x().setInt32((e>>>0)+0,!_(n),!0)},__wbg___wbindgen_boolean_get_4f1baf9a00be3c74:function(e){let t=e,i=typeof t=="boolean"?t:void 0;return _(i)?16777215:i?1:0},__wbg___wbindgen_debug_string_f249a2a76caa9a55:function(e,t){let i=Ve(t),n=S(i,d.__wbindgen_malloc,d.__wbindgen_realloc),o=w;x().setInt32((e>>>0)+4,o,!0),x().setInt32((e>>>0)+0,n,!0)},__wbg___wbindgen_in_3f58a9d3b3a7eed2:function(e,t){return e in t},__wbg___wbindgen_is_bigint_5fa10641e039d3ef:function(e){return typeof e=="bigint"},__wbg___wbindgen_is_function_741ff2bb612836f5:function(e){return typeof e=="function"},__wbg___wbindgen_is_object_8b968c3ab8e96595:function(e){let t=e;return typeof t=="object"&&t!==null},__wbg___wbindgen_is_string_fc456fee5d3317de:function(e){return typeof e=="string"},__wbg___wbindgen_is_undefined_be5b34249ff1fc15:function(e){return e===void 0},__wbg___wbindgen_jsval_eq_38d7bfbe4cc84039:function(e,t){return e===t},__wbg___wbindgen_jsval_loose_eq_b2f214e2e4b30e36:function(e,t){return e==t},__wbg___wbindgen_number_get_934b640d0889af78:function(e,t){let i=t,n=typeof i=="number"?i:void 0;x().setFloat64((e>>>0)+8,_(n)?0:n,!0),x().setInt32((e>>>0)+0,!_(n),!0)},__wbg___wbindgen_string_get_7ce8eee7fd327545:function(e,t){let i=t,n=typeof i=="string"?i:void 0;var o=_(n)?0:S(n,d.__wbindgen_malloc,d.__wbindgen_realloc),s=w;x().setInt32((e>>>0)+4,s,!0),x().setInt32((e>>>0)+0,o,!0)},__wbg___wbindgen_throw_4c88d8bf264fd984:function(e,t){throw new Error(g(e,t))},__wbg_arc_df3f7eb77e59876f:function(){return R(function(e,t,i,n,o,s){e.arc(t,i,n,o,s)},arguments)},__wbg_beginPath_ab690dc0c7efe6dc:function(e){e.beginPath()},__wbg_bezierCurveTo_fcaa1adffbe3419a:function(e,t,i,n,o,s,a){e.bezierCurveTo(t,i,n,o,s,a)},__wbg_call_40b008ba32f73991:function(){return R(function(e,t){return e.call(t)},arguments)},__wbg_clearRect_428f96a6ba73b2f4:function(e,t,i,n,o){e.clearRect(t,i,n,o)},__wbg_closePath_e9e11e034c5d75a3:function(e){e.closePath()},__wbg_done_57e08d0be6e30c02:function(e){return e.done},__wbg_entries_7bb1459bd9b5c2b9:function(e){return Object.entries(e)},__wbg_error_757e9472f8410341:function(e,t){let i,n;try{i=e,n=t,console.error(g(e,t))}finally{d.__wbindgen_free(i,n,1)}},__wbg_fillRect_e1f0b9915220348b:function(e,t,i,n,o){e.fillRect(t,i,n,o)},__wbg_fillText_89d353a9ad9f4a1a:function(){return R(function(e,t,i,n,o){e.fillText(g(t,i),n,o)},arguments)},__wbg_fill_cb36fe21a8d46cd7:function(e){e.fill()},__wbg_get_635eea311fa1a291:function(){return R(function(e,t){return Reflect.get(e,t)},arguments)},__wbg_get_d7176cfb76d71114:function(e,t){return e[t>>>0]},__wbg_get_unchecked_e6325ad374eff861:function(e,t){return e[t>>>0]},__wbg_get_with_ref_key_fc601247060b7204:function(e,t){return e[t]},__wbg_instanceof_ArrayBuffer_12cdaa4161423e6b:function(e){let t;try{t=e instanceof ArrayBuffer}catch{t=!1}return t},__wbg_instanceof_Uint8Array_d7aeb0dcb3108fea:function(e){let t;try{t=e instanceof Uint8Array}catch{t=!1}return t},__wbg_isArray_bcf1376d0d732d08:function(e){return Array.isArray(e)},__wbg_isSafeInteger_1a35ba4d31e71d38:function(e){return Number.isSafeInteger(e)},__wbg_iterator_e4c5e8f68ada7b58:function(){return Symbol.iterator},__wbg_length_186163212ffe79c3:function(e){return e.length},__wbg_length_b03a0fabb109b1e9:function(e){return e.length},__wbg_lineTo_91262b25fb37c461:function(e,t,i){e.lineTo(t,i)},__wbg_moveTo_b4cd3b0b7e1585a5:function(e,t,i){e.moveTo(t,i)},__wbg_new_13de428334042d26:function(e){return new Uint8Array(e)},__wbg_new_37eb45aaf5eeb820:function(){return new Array},__wbg_new_7075786089b89c5e:function(){return new Map},__wbg_new_787b9fb330d55d78:function(e,t){return new Error(g(e,t))},__wbg_new_bb74001155cb8ca8:function(){return new Error},__wbg_new_cd4348290afae586:function(){return new Object},__wbg_next_178c1651c11432b3:function(e){return e.next},__wbg_next_af5ac6a08bb0a717:function(){return R(function(e){return e.next()},arguments)},__wbg_normalize_2d352f86793b4b5f:function(e,t,i){return e.normalize(g(t,i))},__wbg_prototypesetcall_13162965d1fe7aa3:function(e,t,i){Uint8Array.prototype.set.call(qe(e,t),i)},__wbg_push_c9f4893fc209f768:function(e,t){return e.push(t)},__wbg_rect_ab5601e64afdbc33:function(e,t,i,n,o){e.rect(t,i,n,o)},__wbg_setLineDash_01dfd4d9d06df1ea:function(){return R(function(e,t){e.setLineDash(t)},arguments)},__wbg_set_2793479888329cb6:function(){return R(function(e,t,i){return Reflect.set(e,t,i)},arguments)},__wbg_set_8282f7e0d2d01336:function(e,t,i){return e.set(t,i)},__wbg_set_d2d33b52458e984a:function(e,t,i){e[t>>>0]=i},__wbg_set_e4b9a833d288759a:function(e,t,i){e[t]=i},__wbg_set_fillStyle_95fde67582a9c695:function(e,t,i){e.fillStyle=g(t,i)},__wbg_set_font_aa0c0c514c73a5fa:function(e,t,i){e.font=g(t,i)},__wbg_set_globalAlpha_4bdefe001e9c79ce:function(e,t){e.globalAlpha=t},__wbg_set_lineCap_e73c68b48b40a360:function(e,t,i){e.lineCap=g(t,i)},__wbg_set_lineJoin_c9ff5021d8b8197a:function(e,t,i){e.lineJoin=g(t,i)},__wbg_set_lineWidth_12f039d09cd36dad:function(e,t){e.lineWidth=t},__wbg_set_strokeStyle_b90c8a6e0d37c80d:function(e,t,i){e.strokeStyle=g(t,i)},__wbg_set_textAlign_0a32c51401892c11:function(e,t,i){e.textAlign=g(t,i)},__wbg_set_textBaseline_ff2e3c5c84684b23:function(e,t,i){e.textBaseline=g(t,i)},__wbg_stack_575c4e0918581b9c:function(e,t){let i=t.stack,n=S(i,d.__wbindgen_malloc,d.__wbindgen_realloc),o=w;x().setInt32((e>>>0)+4,o,!0),x().setInt32((e>>>0)+0,n,!0)},__wbg_stroke_19fa3f3ec093bc25:function(e){e.stroke()},__wbg_value_e0f328965e184931:function(e){return e.value},__wbindgen_generic_0000000000000001:function(e){return e},__wbindgen_generic_0000000000000002:function(e,t){return g(e,t)},__wbindgen_generic_0000000000000003:function(e){return BigInt.asUintN(64,e)},__wbindgen_init_externref_table:function(){let e=d.__wbindgen_externrefs;e.set(0,void 0),e.set(1024,void 0),e.set(1025,null),e.set(1026,!0),e.set(1027,!1)}}}}var He=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(r=>d.__wbg_contests_free(r,1)),Ne=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(r=>d.__wbg_editor_free(r,1)),ze=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(r=>d.__wbg_parts_free(r,1)),Ie=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(r=>d.__wbg_recorder_free(r,1)),je=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(r=>d.__wbg_usergraph_free(r,1)),De=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(r=>d.__wbg_viewer_free(r,1));function Ge(r){let e=d.__externref_table_alloc();return d.__wbindgen_externrefs.set(e,r),e}function D(r,e){if(!(r instanceof e))throw new Error(`expected instance of ${e.name}`)}function Ve(r){switch(typeof r){case"number":case"boolean":case"undefined":return`${r}`;case"string":return JSON.stringify(r);case"bigint":return`${r}n`;case"symbol":return r.description!==void 0?`Symbol(${r.description})`:"Symbol";case"function":return typeof r.name=="string"&&r.name!==""?`Function(${r.name})`:"Function";case"object":{if(r===null)return"null";if(Array.isArray(r))return"["+Array.from(r,Ve).join(", ")+"]";if(r instanceof Error)return`${r.name}: ${r.message}
${r.stack}`;let e=toString.call(r),t=/\[object ([^\]]+)\]/.exec(e)?.[1];if(t===void 0)return e;if(t==="Object")try{return"Object("+JSON.stringify(r)+")"}catch{return"Object"}return t}}}function qe(r,e){return r=r>>>0,I().subarray(r/1,r/1+e)}var O=null;function x(){return(O===null||O.buffer.detached===!0||O.buffer.detached===void 0&&O.buffer!==d.memory.buffer)&&(O=new DataView(d.memory.buffer)),O}function g(r,e){return r=r>>>0,yt(I().subarray(r,r+e))}var U=null;function I(){return(U===null||U.byteLength===0)&&(U=new Uint8Array(d.memory.buffer)),U}function R(r,e){try{return r.apply(this,e)}catch(t){let i=Ge(t);d.__wbindgen_exn_store(i)}}function _(r){return r==null}function _e(r,e){let t=e(r.length*1,1)>>>0;return I().set(r,t/1),w=r.length,t}function _t(r,e){let t=e(r.length*4,4)>>>0;for(let i=0;i<r.length;i++){let n=Ge(r[i]);x().setUint32(t+4*i,n,!0)}return w=r.length,t}function S(r,e,t){if(t===void 0){let a=W.encode(r),l=e(a.length,1)>>>0;return I().subarray(l,l+a.length).set(a),w=a.length,l}let i=r.length,n=e(i,1)>>>0,o=I(),s=0;for(;s<i;s++){let a=r.charCodeAt(s);if(a>127)break;o[n+s]=a}if(s!==i){s!==0&&(r=r.slice(s)),n=t(n,i,i=s+r.length*3,1)>>>0;let a=I().subarray(n+s,n+i),l=W.encodeInto(r,a);s+=l.written,n=t(n,i,s,1)>>>0}return w=s,n}function u(r){let e=d.__wbindgen_externrefs.get(r);return d.__externref_table_dealloc(r),e}var Z=new TextDecoder("utf-8",{ignoreBOM:!0});Z.decode();var wt=2146435072,be=0;function yt(r){return be+=r.length,be>=wt&&(Z=new TextDecoder("utf-8",{ignoreBOM:!0}),Z.decode(),be=r.length),Z.decode(r)}var W=new TextEncoder;"encodeInto"in W||(W.encodeInto=function(r,e){let t=W.encode(r);return e.set(t),{read:r.length,written:t.length}});var w=0,vt,xt,d;function Et(r,e){return xt=r,d=r.exports,vt=e,O=null,U=null,d.__wbindgen_start(),d}async function kt(r,e){if(typeof Response=="function"&&r instanceof Response){if(!r.ok)throw new Error(`failed to fetch Wasm: ${r.status} ${r.statusText} fetching '${r.url}'`);if(typeof WebAssembly.instantiateStreaming=="function")try{return await WebAssembly.instantiateStreaming(r,e)}catch(n){if(t(r.type)&&r.headers.get("Content-Type")!=="application/wasm")console.warn("`WebAssembly.instantiateStreaming` failed because your server does not serve Wasm with `application/wasm` MIME type. Falling back to `WebAssembly.instantiate` which is slower. Original error:\n",n);else throw n}let i=await r.arrayBuffer();return await WebAssembly.instantiate(i,e)}else{let i=await WebAssembly.instantiate(r,e);return i instanceof WebAssembly.Instance?{instance:i,module:r}:i}function t(i){switch(i){case"basic":case"cors":case"default":return!0}return!1}}var $;async function Ke(r){return d!==void 0?d:($===void 0&&($=St(r),$.catch(()=>{$=void 0})),$)}async function St(r){r!==void 0&&(Object.getPrototypeOf(r)===Object.prototype?{module_or_path:r}=r:console.warn("using deprecated parameters for the initialization function; pass a single object instead"));let e=bt();(typeof r=="string"||typeof Request=="function"&&r instanceof Request||typeof URL=="function"&&r instanceof URL)&&(r=fetch(r));let{instance:t,module:i}=await kt(await r,e);return Et(t,i)}var Je=30,we,Ye=()=>document.getElementById("pram-mst-wasm")?.textContent;function ye(){let r=Ye();return r?new URL(`data:application/wasm;base64,${r}`):new URL("pram-mst.wasm",import.meta.url)}function ve(){return Ye()?new URL(import.meta.url):new URL("pram-mst.js",import.meta.url)}function N(){return we??=Ke({module_or_path:ye()}).then(Fe,r=>{throw we=void 0,new Error(`cannot load pram-mst.wasm, which has to be beside pram-mst.js on a web server (${r})`)}),we}function Lt(){let{port1:r,port2:e}=new MessageChannel;return e.postMessage(null),new Promise(t=>{r.onmessage=t}).then(()=>r.close())}async function Q(r,e,t){let i=performance.now()+Je;for(;!e.aborted;){if(r())return!0;performance.now()>i&&(t(),await Lt(),i=performance.now()+Je)}return!1}async function Ze(r,e,t){if(!await Q(()=>r.advance(),e,()=>t(r.progress()))||e.aborted)return void r.free();let n=r.finish();return await Q(()=>n.plot(),e,()=>t(1))&&!e.aborted?n:void n.free()}var F=["algorithm","example","graph","src","weight","model","seed","params","set","tree","exercise"],xe=["step","at","range","tree","positions"];function G(r,e){return Object.fromEntries(e.map(t=>[t,r.getAttribute(t)]))}function Xe(r,e){for(let[t,i]of Object.entries(e))i===null?r.removeAttribute(t):r.setAttribute(t,i)}var Qe=r=>r.querySelector('script[type="text/plain"]')?.textContent;function P(r){return r.hasAttribute("graph")||r.hasAttribute("src")||Qe(r)!==void 0}function V(r,e){let t=r.getAttribute("example");if(t||t===null&&(P(r)||r.hasAttribute("exercise")))return;let i=e.algorithms.find(({name:o})=>o===(r.getAttribute("algorithm")??"boruvka"));return xe.some(o=>r.hasAttribute(o))?i?.exampleOfOldAddresses:i?.examples[0]}async function Ee(r){return new Uint8Array(await r.slice(0,Be()+1).arrayBuffer())}async function Tt(r,{graph:e,src:t,weight:i},n){if(e!=null)return y.ofLink(e);if(t==null)return y.read(new TextEncoder().encode(Qe(r)),{weight:i});let o=await fetch(t,{signal:n}).catch(s=>new Error(k(s)));if(o instanceof Error||!o.ok)throw new Error(`cannot fetch ${t}: ${o instanceof Error?o.message:`status ${o.status}`}`);return y.read(await Ee(await o.blob()),{weight:i})}async function et(r,e,t,i,n){let o={...e,algorithm:e.algorithm??"boruvka"};if(e.exercise!=null&&e.example==null&&!P(r))return[A.ofExercise(o)];if(e.example!=null||!P(r))return[A.ofExample(o,e.example||t)];let s=await Tt(r,e,n);try{let a=[...i,...s.account().warnings];return[A.ofGraph({...o,warnings:a},s),e.graph??s.link()]}finally{s.free()}}var q=["story","steps","cycles"],Mt=["Story","Machine steps","Cycles"],At=["start","previous","next","into","out","how","unfold","lastWrite","nextWrite","deselect","replay"],Pt=5e3;function Ct({press:r,score:e}){return r?r[0]===0?`${r[1]} presses`:`${r[0]} of ${r[1]}`:e?`${e.made} of ${e.moves} moves made, ${e.right} right`:""}var ee=class{#e;#t;#r;#i;constructor(e,t,i,n){[this.#e,this.#t]=[e,t];for(let l of At)t(l).addEventListener("click",()=>i(l));C(t("code"),l=>i({line:l})),C(t("cycles"),l=>i({cycle:l})),C(t("lanes"),l=>i({lane:l})),C(t("details"),l=>i({detail:q[l]??"story"})),C(t("views"),l=>i({pin:this.#i?.pinned&&this.#i.view===l?null:l})),t("unpin").addEventListener("click",()=>i({pin:null}));let o=t("slider-input");o.addEventListener("input",()=>i({slide:o.valueAsNumber})),t("propose").addEventListener("click",()=>i({draft:!this.#i?.drafting})),t("submit-tree").addEventListener("click",()=>{let l=this.#i?.draft;if(!l)return;i({draft:!1});let c=n()?.impliedExample;c&&e.setAttribute("example",c),e.setAttribute("tree",l.join(" "))}),t("predict").addEventListener("click",()=>e.toggleAttribute("predict")),C(t("answers"),l=>{i({answer:l}),e.focus({preventScroll:!0})});for(let l of["replay","again"])t(l).addEventListener("click",()=>e.focus({preventScroll:!0}));t("again").addEventListener("click",()=>t("coins").click()),t("words-button").addEventListener("click",()=>{let l=n()?.viewer.words()??[];for(let[c,h]of["stage-words","memory-words"].entries()){let[f,m]=[l[c]??[],l[c]?.slice(0,Pt)??[]];f.length>m.length&&m.push(`And ${f.length-m.length} more.`),t(h).replaceChildren(...m.map(b=>p("li",{},b)))}t("words-dialog").showModal()});let s=t("step");s.addEventListener("change",()=>{let l=Number.isNaN(s.valueAsNumber)?this.#i?.step??0:Math.trunc(s.valueAsNumber);i({step:Math.min(Math.max(l,0),this.#r?.steps??0)})});let a=t("moments");a.addEventListener("change",()=>{i({step:Number(a.value)}),a.selectedIndex=0}),t("why-button").addEventListener("click",()=>{t("why").hidden=!t("why").hidden,t("why-button").ariaExpanded=String(!t("why").hidden),this.#l()})}open(e){let t=this.#t;this.#r=e,t("coins").hidden=!e.flipsCoins,t("code-title").textContent=e.title,t("params-note").textContent=e.settings.length>0?`${e.params} parameters: ${e.settings.join(", ")}`:"",t("steps").textContent=`of ${e.steps.toLocaleString("en")}`,t("step").max=String(e.steps);let i=e.moments.map(([n,o])=>new Option(`${n} (step ${o})`,String(o)));t("moments").replaceChildren(p("option",{disabled:!0,selected:!0},"Jump to\u2026"),...i),t("moments").hidden=i.length===0}show(e){let t=this.#t;this.#i=e;let i={path:e.path.join("  \u203A  "),skipped:e.skipped??"",press:Ct(e),how:e.isReplaying?"Back to the story":"How? Replay on the machine",why:e.why,propose:e.drafting?"Cancel":"Your tree\u2026",time:e.cost.time.toLocaleString("en"),work:e.cost.work.toLocaleString("en"),processors:e.cost.processors.toLocaleString("en"),conflicts:String(e.conflicts),"memory-caption":e.memoryCaption};for(let[n,o]of Object.entries(i))t(n).textContent!==o&&(t(n).textContent=o);t("how").hidden=!e.canReplay&&!e.isReplaying,t("unfold").hidden=!e.canUnfold,t("inspector").classList.toggle("active",e.inspection!==null),t("lastWrite").hidden=t("nextWrite").hidden=!e.hasCell,t("deselect").hidden=e.inspection===null,t("player").classList.toggle("conflict",e.conflicts>0),t("player").dataset.memory=e.isStrip?"strip":"whole",t("story").dataset.quiz=e.quiz?String(e.quiz.isRight):"",this.#n(e),t("predict").ariaPressed=String(this.#e.hasAttribute("predict")),t("unpin").hidden=!e.pinned,t("propose").hidden=!this.#r?.takesTree,t("submit-tree").hidden=!e.drafting,t("submit-tree").ariaDisabled=String(e.draft===null);for(let n of["start","previous"])t(n).ariaDisabled=String(e.atStart);for(let n of["next","into"])t(n).ariaDisabled=String(e.atEnd);t("step").value=String(e.step),this.#a(e),this.#s(e),this.#o(e),z(t("views"),this.#r?.views??[],e.view),z(t("details"),Mt,q.indexOf(e.detail)),z(t("lanes"),e.lanes,e.lane),z(t("cycles"),e.cycles,e.cycle);for(let n of t("cycles").children)n.classList.toggle("write",n.textContent.startsWith("write"));this.#l()}#n({quiz:e,score:t,atEnd:i}){let n=this.#t,o=(e?.buttons??[]).map((s,a)=>p("button",{type:"button",className:"primary",value:String(a)},s));n("answers").replaceChildren(...o),n("replay").hidden=!(t&&i),n("again").hidden=!(t&&i)||P(this.#e)||this.#e.hasAttribute("example")}#a({code:e,line:t}){let i=this.#t("code");z(i,e.map(n=>n.trim()),t),e.forEach((n,o)=>{i.children[o].style.setProperty("--depth",String((n.length-n.trimStart().length)/2))})}#o({slider:e}){let t=this.#t;if(t("slider").hidden=!e,!e)return;let[[{label:i,stops:n},o],s]=[e,t("slider-input")];t("slider-label").textContent=i,Object.assign(s,{max:n.length-1,value:o}),s.ariaValueText=t("slider-stop").textContent=n[o]??""}#s({gauge:e}){let t=Math.max(1,...e?.bars.map(([,n])=>n)??[]),i=(e?.bars??[]).flatMap(([n,o])=>{let s=p("i");return s.style.setProperty("--share",String(o/t)),[p("span",{},n),p("span",{className:"bar"},s,String(o))]});this.#t("gauge").replaceChildren(...e?[p("b",{},e.title),...i]:[])}#l(){let e=this.#t("code"),t=e.children[this.#i?.line??0];t instanceof HTMLElement&&(e.scrollTop=t.offsetTop-(e.clientHeight-t.offsetHeight)/2)}};var K="pram-mst:";function ke(r){try{return localStorage.getItem(K+r)}catch{return null}}function te(r,e){try{return e===null?localStorage.removeItem(K+r):localStorage.setItem(K+r,e),!0}catch{return!1}}function tt(){try{return Object.keys(localStorage).filter(e=>e.startsWith(K)).map(e=>e.slice(K.length))}catch{return[]}}var M="Your graph",ne="this graph cannot be kept in the browser, whose storage is full or blocked; keep it as a file, with Edit and Save as\u2026",Se=1,B="graphs/",Le="graph",it="migrated";function v(r){let[e,t]=[2166136261,19088743];for(let i=0;i<r.length;i++)e=Math.imul(e^r.charCodeAt(i),16777619),t=Math.imul(t^r.charCodeAt(r.length-1-i),16777619);return[e>>>0,t>>>0,r.length].map(i=>i.toString(36)).join("-")}var ie=class{#e;#t=new Map;constructor(e){this.#e=e}entries(){return this.#r(),[...new Set([...this.#e()?tt():[],...this.#t.keys()])].flatMap(i=>i.startsWith(B)?this.#i(i)??[]:[]).sort((i,n)=>i.added-n.added)}find(e){return this.#r(),this.#i(B+(e||this.#a(it)))}isAtRisk(e){return this.#e()&&this.#t.has(B+v(e))}add(e,t){if(this.find(v(e)))return;let i=new Set(this.entries().map(({name:o})=>o)),n=t;for(let o=2;i.has(n);o++)n=`${t} ${o}`;this.put({name:n,link:e,added:Date.now()})}put(e){return this.#o(B+v(e.link),JSON.stringify({...e,version:Se}))}replace(e,t,i){let n=e===void 0?void 0:this.find(v(e));!n||this.find(v(t))?this.add(t,i):(this.put({...n,link:t})||this.#t.has(B+v(n.link)))&&this.remove(n.link)}remove(e){this.#o(B+v(e),null)}draft(e){return this.#n(`drafts/${e}`)?.text}keepDraft(e,t){this.#o(`drafts/${e}`,t?JSON.stringify({version:Se,text:t}):null)}#r(){let e=this.#e()?ke(Le):null;if(!e)return;let t=v(e);te(Le,null),this.add(e,M),(!this.#o(it,t)||this.isAtRisk(e))&&te(Le,e)}#i(e){let{name:t,link:i,added:n}=this.#n(e)??{};return typeof t=="string"&&typeof i=="string"?{name:t,link:i,added:Number(n)}:void 0}#n(e){try{let t=JSON.parse(this.#a(e)??"null");return t?.version===Se?t:void 0}catch{return}}#a(e){return this.#t.get(e)??(this.#e()?ke(e):null)}#o(e,t){let i=this.#e()&&te(e,t);return i||t===null?this.#t.delete(e):this.#t.set(e,t),i}};var Rt={n:"addVertex",l:"addLoop",Delete:"delete",Backspace:"delete",Escape:"deselect",ArrowLeft:{nudge:[-1,0]},ArrowRight:{nudge:[1,0]},ArrowUp:{nudge:[0,-1]},ArrowDown:{nudge:[0,1]}},Ot=["addVertex","delete","undo","redo","clear"],Ht={edges:"graph.txt",dot:"graph.dot",json:"graph.json"},Nt=400,re=class{#e;#t;#r;#i;#n;#a;#o="";#s=0;#l;#d=!1;constructor(e,t,i,n,o){this.#n=o,[this.#e,this.#t,this.#r,this.#i]=[e,t,i,n],t("edit-button").addEventListener("click",()=>this.isOpen?this.close():this.#u()),t("editor-done").addEventListener("click",()=>this.close());for(let c of Ot)t(c).addEventListener("click",()=>this.#p(c));let[s,a,l]=[t("label"),t("editor-text"),t("save")];s.addEventListener("input",()=>this.#p({label:s.value})),s.addEventListener("keydown",({key:c})=>["Enter","Escape"].includes(c)&&e.focus({preventScroll:!0})),a.addEventListener("input",()=>{o.keepDraft(this.#o,a.value),clearTimeout(this.#l),this.#l=setTimeout(()=>this.#h(),Nt)}),a.addEventListener("blur",()=>this.#l!==void 0&&this.#h()),l.addEventListener("change",()=>{let c=l.value;n.editor&&Y(Ht[c],[n.editor.save(c)]),l.selectedIndex=0})}get isOpen(){return this.#i.editor!==void 0}close(){this.isOpen&&(this.#l!==void 0&&this.#h(),this.#i.editor?.free(),this.#i.editor=void 0,this.#m(),this.#r.refresh())}press({key:e,ctrlKey:t,metaKey:i,shiftKey:n}){let s=t||i?{z:n?"redo":"undo",y:"redo"}[e.toLowerCase()]:Rt[e];return e==="F2"?this.#t("label").select():s&&this.#p(s),e==="F2"||s!==void 0}sync(e){let[t,i]=[this.#i.editor,this.#t];if(!t)return;let{revision:n,text:o,hint:s,field:a,warnings:l,canUndo:c,canRedo:h}=t.state(),[f,m]=[i("label"),n!==this.#s];i("editor-hint").textContent=s,i("label-name").textContent=a?.[0]??"Name",f.disabled=i("delete").disabled=!a,[i("undo").disabled,i("redo").disabled]=[!c,!h],e!=="label"&&(f.value=a?.[1]??""),e!=="text"&&(m||!this.#d)&&(i("editor-text").value=o,[i("editor-error").textContent,this.#d]=["",!1]),m&&!e&&a?.[0]==="Weight"&&f.select(),this.#s=n,m&&this.#c(t.link(),o==="",l),this.#i.repaint()}#c(e,t,i){let n=this.#n;t||n.replace(this.#a,e,M),this.#a=t?void 0:e,n.keepDraft(this.#o),this.#o=v(e),this.#t("editor-error").textContent=[...i,...n.isAtRisk(e)?[ne]:[]].join(`
`),this.#r.adopt(e,i).catch(()=>{})}#u(){let e=this.#r.run();if(!e)return;this.#i.editor=new j(e.viewer),[this.#s,this.#d,this.#a]=[0,!1,e.link],this.#o=e.link?v(e.link):`example ${e.attributes.example||e.impliedExample}`,this.#m(),this.sync();let t=this.#n.draft(this.#o);t!==void 0&&(this.#t("editor-text").value=t,this.#h()),this.#e.focus({preventScroll:!0})}#m(){this.#t("player").classList.toggle("editing",this.isOpen),this.#t("edit-button").ariaPressed=String(this.isOpen),this.#i.repaint()}#h(){clearTimeout(this.#l),this.#l=void 0,this.#d=!this.#p({text:this.#t("editor-text").value}),this.#d||this.#n.keepDraft(this.#o)}#p(e){try{this.#i.editor?.edit(e)}catch(t){return this.#t("editor-error").textContent=k(t),!1}return this.#t("editor-error").textContent="",this.sync(typeof e=="object"?["label","text"].find(t=>t in e):void 0),!0}};var zt={from:"from",to:"to",both:"both ends",weight:"weight",unused:"not used"},oe=class{#e;#t;#r=[];#i={};constructor(e,t){[this.#e,this.#t]=[e,t];let[i,n]=[e("graph-layout"),e("graph-weight")],o=e("graph-header");i.addEventListener("change",()=>t({layout:i.value})),n.addEventListener("change",()=>t({weight:n.value})),o.addEventListener("change",()=>t({...this.#i,header:o.checked}))}hide(){this.#e("import").hidden=!0}show(e,t,i){let n=this.#e,o=i?.account();[this.#r,this.#i]=[e.columns.map(([,s])=>s),t],n("import").hidden=!i&&e.layout===null&&e.attributes.length===0,n("import-summary").textContent=o?.summary??"",n("import-warnings").replaceChildren(...(o?.warnings??[]).map(s=>p("li",{},s))),this.#n(e),this.#a(e),n("import-figure").hidden=!i,n("import-caption").textContent=o?.drawnEdges==null?"":`The first ${o.drawnEdges} edges`,i&&this.#s(i)}#n({layout:e,header:t,attributes:i,weight:n}){let o=this.#e;o("layout-choice").hidden=e===null,o("graph-layout").value=e??"edges",o("header-choice").hidden=t===null,o("graph-header").checked=t===!0,o("weight-choice").hidden=i.length===0;let s=i.map(a=>new Option(a,a,!1,a===n));o("graph-weight").replaceChildren(new Option("none: all weigh 1","none"),...s)}#a({layout:e,columns:t,rows:i,more:n}){let o=this.#e("import-rows"),s=[...o.querySelectorAll("select")].findIndex(m=>m.matches(":focus")),a=t.map(([m],b)=>p("th",{scope:"col"},p("bdi",{},m),...e==="edges"?[this.#o(m,b)]:[])),l=(m,b)=>m===""?t.map(([,E],T)=>p("td",{className:E},p("bdi",{},b[T]??""))):[p("td",{colSpan:t.length},p("small",{},`${m}: `),p("bdi",{},b.join(" ")))],c=i.map(([m,b,E],T)=>p("tr",{},p("th",{scope:"row"},String(m??T+1)),...l(b,E))),h=p("td",{colSpan:t.length+1},p("small",{},`and ${n} more`)),f=p("th",{scope:"col"},i[0]?.[0]==null?"edge":"line");o.hidden=t.length===0,o.replaceChildren(p("thead",{},p("tr",{},f,...a)),p("tbody",{},...c,...n>0?[p("tr",{},h)]:[])),o.querySelectorAll("select")[s]?.focus()}#o(e,t){let i=Object.entries(zt).map(([o,s])=>new Option(s,o,!1,o===this.#r[t])),n=p("select",{ariaLabel:`Role of ${e}`},...i);return n.addEventListener("change",()=>{let o=It(this.#r,t,n.value),s=(...l)=>o.findIndex(c=>l.includes(c))+1,a=`${s("from","both")},${s("to","both")}`;this.#t({...this.#i,layout:"edges",ends:a,weight:String(s("weight")||"none")})}),n}#s(e){let t=this.#e("import-picture"),{clientWidth:i,clientHeight:n}=t,o=t.getContext("2d");!o||i===0||([t.width,t.height]=[i*devicePixelRatio,n*devicePixelRatio],o.scale(devicePixelRatio,devicePixelRatio),o.direction="ltr",e.paint(o,i,n,getComputedStyle(t).colorScheme==="dark"))}};function It(r,e,t){let i=t==="both"?["from","to"]:t==="from"||t==="to"?["both"]:[],n=r.map((o,s)=>s===e?t:i.includes(o)?"unused":o===t&&t!=="unused"?r[e]??"unused":o);for(let o of["from","to"]){if(n.includes(o)||n.includes("both"))continue;let s=l=>n.findIndex((c,h)=>h!==e&&c===l),a=[s("unused"),s("weight"),e].find(l=>l>=0)??e;n[a]=o}return n}var jt=250,Dt=2e5,J="dialog",se=class{#e;#t;#r;#i;#n;#a;#o;#s={choices:{}};#l;constructor(e,t,i,n,o){[this.#e,this.#t,this.#r,this.#i]=[t,i,n,o],[this.#a,this.#o]=[t("graph-dialog"),t("graph-text")],this.#n=new oe(t,a=>this.#h({...this.#s,choices:a},!1));let s=t("graph-file");for(let a of["graph-button","show-rows"])t(a).addEventListener("click",()=>this.#m());t("graph-run").addEventListener("click",()=>this.#h(this.#s,!0)),t("graph-pick").addEventListener("click",()=>s.click()),t("generator").addEventListener("submit",a=>{a.preventDefault(),this.#g()}),s.addEventListener("change",()=>{s.files?.[0]&&this.#c(s.files[0],s.files[0].name),s.value=""}),this.#o.addEventListener("input",()=>{this.#s={name:this.#o.value?this.#s.name:void 0,choices:{}},i.keepDraft(J,this.#o.value),clearTimeout(this.#l),this.#l=setTimeout(()=>this.#a.open&&this.#h(this.#s,!1),jt)}),e.addEventListener("dragover",a=>t("graph-button").checkVisibility()&&a.preventDefault()),e.addEventListener("drop",a=>this.#d(a,a.dataTransfer)),e.addEventListener("paste",a=>this.#d(a,a.clipboardData))}offer({families:e}){let t=this.#e("family");t.length===0&&t.append(...e.map(([i,n])=>new Option(`${i}: ${n}`,i)))}close(){this.#a.close()}#d(e,t){let[i,n]=[t?.files[0],t?.getData("text/plain")],o=e.composedPath().some(s=>s instanceof Element&&s.matches("input, textarea"));!this.#e("graph-button").checkVisibility()||!(i||n&&!o)||(e.preventDefault(),this.#c(i??new File([n??""],""),i?.name))}async#c(e,t){let i=this.#t.draft(J)===void 0,n=i&&e.size<=Dt?await e.text().catch(()=>""):"",o=n!==""&&!n.includes("\0")&&!n.includes("\uFFFD");i&&(this.#o.value=o?n:""),o&&t===void 0&&this.#t.keepDraft(J,n),await this.#h({file:o?void 0:e,name:t,choices:{}},!0)}#u(){this.#a.open||(this.#o.value||=this.#t.draft(J)??"",this.#i(),this.#a.showModal())}#m(){this.#u(),this.#h(this.#s,!1)}async#h(e,t){clearTimeout(this.#l),this.#s=e;let{file:i,choices:n,isSeen:o}=e;if(this.#e("graph-source").textContent=e.name??"",!i&&!t&&this.#o.value.trim()==="")return this.#p("");try{let[s]=await Promise.all([Ee(i??new Blob([this.#o.value])),N()]);if(e!==this.#s)return;let a=y.read(s,n),l=a.account().warnings.length===0;if(t&&(l||o))return await this.#f(a,e);this.#p(""),this.#u(),this.#n.show(a.preview(),n,a),this.#e("graph-run").textContent=l?"Run on this graph":"Run as it was read",e.isSeen=!0,a.free()}catch(s){let{preview:a}=s;this.#p(e.name?`${e.name}: ${k(s)}`:k(s)),this.#u(),a&&this.#n.show(a,n),!i&&t&&Ft(this.#o,Number(/^line (\d+):/.exec(k(s))?.[1]))}finally{!i&&e.link&&this.#t.keepDraft(J)}}#p(e){this.#e("graph-error").textContent=e,this.#e("graph-run").textContent="Run on this graph",this.#n.hide()}#f(e,t){let i=t.link;return t.link=e.link(),this.close(),this.#r(e,t.name??M,i)}async#g(){let e=this.#e("family").value,[t=0,i=0]=["family-size","family-seed"].map(n=>this.#e(n).valueAsNumber);try{await N();let n=y.generate(e,t,i);this.close(),await this.#r(n,`${e} ${t}, seed ${i}`)}catch(n){this.#p(k(n)),this.#u()}}hasRead(e){return this.#s.link===e}};function Ft(r,e){let t=r.value.split(`
`),i=t.slice(0,e-1).reduce((n,o)=>n+o.length+1,0);r.setSelectionRange(i,i+(t[e-1]?.length??0)),r.focus()}var ae=class{#e;#t;#r;#i;constructor(e,t,i,n){[this.#e,this.#t,this.#r,this.#i]=[e,t,i,n]}show(){let e=this.#t.entries().reverse();this.#e("kept").hidden=e.length===0,this.#e("kept-list").replaceChildren(...e.map(t=>this.#n(t)))}#n(e){let t=p("input",{value:e.name,ariaLabel:"Name of the graph",maxLength:80}),[i,n]=[p("button",{type:"button"},"Open"),p("button",{type:"button"},"Delete")],o=()=>{t.value=t.value.trim()||e.name,t.disabled?this.#t.remove(e.link):this.#t.put({...e,name:t.value}),this.#i()};t.addEventListener("change",o),i.addEventListener("click",()=>this.#r(e.link)),n.addEventListener("click",()=>{t.disabled=i.disabled=!t.disabled,n.textContent=t.disabled?"Restore":"Delete",o()});let s=this.#t.isAtRisk(e.link)?[p("small",{},"not stored")]:[];return p("li",{className:"row"},t,...s,i,n)}};var Bt={ArrowRight:"next",PageDown:"next",ArrowLeft:"previous",PageUp:"previous",ArrowDown:"into",ArrowUp:"out",Home:"start",End:"end",Escape:"deselect"},$t={"?":"help-button",f:"present",t:"words-button"};function nt(r,e,t,{togglePlay:i,surfaces:n,editor:o}){function s(h,f){let{key:m}=h,[b,E,T]=[Bt[m],$t[m],",.<>".indexOf(m)];if(o.isOpen&&o.press(h))return!0;if(h.ctrlKey||h.metaKey||h.altKey)return!1;if(T>=0)n.rove(T<2?"stage":"memory",T%2===0?-1:1);else if(m==="Enter"&&f===r)n.click();else if(m==="Escape"&&r.hasAttribute("presenting"))e("present").click();else if(b)t(b);else if(E)e(E).click();else if(m===" "&&!f.matches("button, summary"))i();else return!1;return!0}r.addEventListener("keydown",h=>{let[f]=h.composedPath();if(!(f instanceof Element))return;if(f.matches("input, select, textarea")&&!h.key.startsWith("Page")||f.closest("dialog"))return h.stopPropagation();s(h,f)&&(h.preventDefault(),h.stopPropagation())});let a=!1,l=({target:h})=>{h instanceof Element&&h.closest("button, select")&&!h.closest("dialog")&&a&&!r.shadowRoot?.querySelector("dialog[open]")&&r.focus({preventScroll:!0})},c=e("player");for(let h of["pointerdown","keydown"])c.addEventListener(h,()=>{a=h==="pointerdown"});c.addEventListener("change",l),c.addEventListener("click",h=>h.target instanceof Element&&h.target.closest("button")&&l(h));for(let h of c.querySelectorAll("dialog"))h.addEventListener("close",()=>a&&!h.open&&r.focus({preventScroll:!0}))}var le="",Te="kept:",de=class{#e;#t;#r;#i;#n;#a=new Map;constructor(e,t,i,n,o){this.#e=e,this.#t=t,this.#r=i;let s=(a,l)=>{t(a).addEventListener("change",()=>{o(),l(t(a).value)})};s("algorithm",a=>{let l=this.#o(a)?.examples??[],c=e.getAttribute("example");c!==null&&!l.includes(c)&&e.setAttribute("example",l[0]??"");for(let h of["model","set","tree","range","step","at","positions","exercise"])e.removeAttribute(h);e.setAttribute("algorithm",a)}),s("example",a=>{for(let c of["set","tree"])e.removeAttribute(c);let l=a.startsWith(Te)?this.#a.get(a):void 0;l?n(l):a===le?e.removeAttribute("example"):e.setAttribute("example",a)});for(let a of["model","seed"])s(a,l=>e.setAttribute(a,l));s("params",a=>{e.removeAttribute("set"),e.setAttribute("params",a)}),t("coins").addEventListener("click",()=>{e.setAttribute("seed",String((Number(e.getAttribute("seed"))+1)%2**32))}),t("theme").addEventListener("click",()=>{e.setAttribute("theme",getComputedStyle(t("player")).colorScheme==="dark"?"light":"dark")});for(let a of["settings","help"])t(`${a}-button`).addEventListener("click",()=>t(`${a}-dialog`).showModal())}show(e,t){this.#i=e;let i=(a,l)=>{let c=e.algorithms.filter(h=>h.buildingBlock===l);return p("optgroup",{label:a},...c.map(({title:h,name:f})=>new Option(h,f)))},n=this.#o(t?.algorithm??this.#e.getAttribute("algorithm")??"boruvka");this.#s("algorithm",[i("Algorithms",!1),i("Building blocks",!0)],n?.name),this.#n=n,this.showGraphs();let o=e.models.map(({name:a,title:l,rule:c})=>p("option",{value:a,title:c},l));this.#s("model",o,t?.model);let s=e.models.flatMap(({title:a,rule:l})=>[p("dt",{},a),p("dd",{},l)]);this.#t("rules").replaceChildren(...s),this.#t("params").value=t?.params??"classroom",this.#t("seed").value=this.#e.getAttribute("seed")??"0",this.#l(n?.settings??[],t?.settings??[])}showGraphs(){let[e,t,i]=[this.#e,this.#n,this.#r.entries()],n=t?.examples.map((m,b)=>new Option(t.exampleTitles[b],m))??[],o=i.map(({name:m,link:b})=>new Option(m,Te+v(b)));this.#a=new Map(i.map(({link:m})=>[Te+v(m),m]));let s=o[i.findIndex(({link:m})=>m===e.getAttribute("graph"))],a=P(e)||e.hasAttribute("exercise")?s?.value??le:void 0,l=o.length>0?"The graph given here":M;a===le&&n.push(new Option(P(e)?l:"A fresh graph",le));let c=o.length>0?[p("optgroup",{label:"Your graphs"},...o)]:[],h=e.getAttribute("example"),f=this.#i&&V(e,this.#i);this.#s("example",[...n,...c],a!==void 0&&h===null?a:h||f)}#o(e){return this.#i?.algorithms.find(t=>t.name===e)}#s(e,t,i){let n=this.#t(e);n.replaceChildren(...t),n.value=i??""}#l(e,t){let i=this.#t("settings"),n=JSON.stringify(e);i.dataset.signature!==n&&i.replaceChildren(...e.map(o=>this.#d(o))),i.dataset.signature=n;for(let o of i.querySelectorAll("[name]"))o.value=t.find(s=>s.startsWith(`${o.name}=`))?.slice(o.name.length+1)??""}#d({name:e,about:t,choices:i,min:n,max:o}){let s=i?p("select",{name:e},...i.map(a=>new Option(a))):p("input",{name:e,type:"number",required:!0,min:String(n),max:String(o)});return s.addEventListener("change",()=>{if(!s.reportValidity())return;let l=(this.#e.getAttribute("set")?.split(/\s+/)??[]).filter(c=>!c.startsWith(`${e}=`));this.#e.setAttribute("set",[...l,`${e}=${s.value}`].join(" "))}),p("label",{},e,s,p("small",{},t))}};var Ut="Click a processor to follow it, or a cell to find the steps that write it.",Wt={line:"M2 7h22",arrow:"M2 7h21m-5-4 5 4-5 4",ring:"M7.5 7a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0",disc:"M7 7a6 6 0 1 0 12 0a6 6 0 1 0-12 0",dot:"M9.5 7a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",area:"M7 1h12a6 6 0 0 1 0 12H7A6 6 0 0 1 7 1",badge:"M3 1h20v12H3z",triangle:"M13 1l7 12H6z"},ce=class{#e;#t;#r;#i="";constructor(e,t,i){[this.#e,this.#t]=[e,t];let n=s=>{let a=s instanceof HTMLElement?s.dataset.mention:void 0;t()?.pointAtMention(a===void 0?void 0:Number(a)),i()};e("narration").addEventListener("pointerover",({target:s})=>n(s)),e("narration").addEventListener("pointerleave",()=>n(null));let o=s=>{let a=s.target;a instanceof HTMLElement&&a.matches(".term")&&(s.preventDefault(),s.stopPropagation(),this.#n(a.ariaExpanded==="true"?void 0:a))};e("narration").addEventListener("click",o),e("narration").addEventListener("keydown",s=>["Enter"," "].includes(s.key)&&o(s)),e("definition").addEventListener("click",()=>this.#n(void 0))}show(e){let t=JSON.stringify([e.what,e.because])!==JSON.stringify([this.#r?.what,this.#r?.because]);if(this.#r=e,t){let i=e.because.length>0?[" ",p("b",{},"Why:")," ",...e.because.map(rt)]:[];this.#e("what").replaceChildren(...e.what.map(rt)),this.#e("because").replaceChildren(...i),this.#n(void 0)}this.showPointing()}showPointing(){let e=this.#t()?.pointing();for(let t of this.#e("narration").querySelectorAll("[data-mention]"))t.classList.toggle("lit",e?.mentions.includes(Number(t.dataset.mention))===!0);this.#e("inspection").textContent=this.#r?.inspection??e?.meaning??this.#r?.meanings??Ut}showLegend(){let e=this.#t()?.legend()??[],t=JSON.stringify(e);t!==this.#i&&(this.#i=t,this.#e("marks").replaceChildren(...e.map(i=>p("li",{},Gt(i),i.meaning))))}#n(e){for(let t of this.#e("narration").querySelectorAll(".term"))t.ariaExpanded=String(t===e);this.#e("definition").hidden=e===void 0,this.#e("definition").replaceChildren(...e?[p("b",{},`${e.textContent}: `),e.title]:[])}};function rt({text:r,definition:e,mention:t,tone:i}){if(e!==null)return p("span",{role:"button",tabIndex:0,className:"term",title:e},r);if(i===null)return r;let n=p("span",{className:`mention tone-${i}`},r);return n.classList.toggle("short",r.length<=24),n.dataset.mention=String(t),n}function Gt({form:r,tone:e,width:t,dash:i}){let[n,o]=["svg","path"].map(s=>document.createElementNS("http://www.w3.org/2000/svg",s));return n.setAttribute("viewBox","0 0 26 14"),n.setAttribute("class",`${r} tone-${e}`),n.ariaHidden="true",o.setAttribute("d",Wt[r]),o.setAttribute("stroke-width",String(r==="ring"?t*.7:t)),i&&o.setAttribute("stroke-dasharray",i.join(" ")),n.append(o),n}var he=class{#e;constructor(e,t){this.#e=e,e("cancel").addEventListener("click",()=>{t(),this.tell("Cancelled.")}),e("dismiss").addEventListener("click",()=>this.clear())}tell(e){this.#t("remark",e)}report(e,t,i=!1){let n=[e,...t.map(o=>`Warning: ${o}`)];this.#t(t.length>0?"doubt":"remark",n.join(`
`).trim()),this.#e("show-rows").hidden=!i}warn(e){this.#t("error",e)}progress(e,t){this.#t("progress",e),this.#e("progress").value=t}clear(){this.#e("notice").hidden=!0}#t(e,t){Object.assign(this.#e("notice"),{className:e,hidden:!1}),this.#e("show-rows").hidden=!0,this.#e("notice-text").textContent!==t&&(this.#e("notice-text").textContent=t)}};var ot={story:1300,steps:550,cycles:400},Vt={story:22,steps:6,cycles:6},qt=1200,pe=class{#e;#t;#r;#i;#n;#a=!0;constructor(e,t,i,n){[this.#e,this.#t,this.#r,this.#i]=[e,t,i,n],t("play").addEventListener("click",()=>this.toggle())}autoplay(){this.#e.hasAttribute("autoplay")&&this.#l(qt)}setVisible(e){this.#a=e}play(){this.#n===void 0&&this.#s()}pause(){this.#l(void 0)}toggle(){this.#n===void 0?this.play():this.pause()}motionMs(){return matchMedia("(prefers-reduced-motion: reduce)").matches?0:ot[this.#r()?.detail??"story"]/this.#o()}#o(){return Number(this.#t("speed").value)}#s(){this.#l(250);let e=this.#n;if(!this.#a&&this.#e.hasAttribute("autoplay"))return;this.#i(this.#r()?.atEnd?"start":"next");let t=this.#r();if(!t||this.#n!==e)return;let i=Vt[t.detail]*t.narration.length,n=t.quiz!==null||t.atEnd&&!this.#e.hasAttribute("loop");this.#l(n?void 0:(ot[t.detail]+i)/this.#o())}#l(e){clearTimeout(this.#n),this.#n=e===void 0?void 0:setTimeout(()=>this.#s(),e),this.#t("play").classList.toggle("playing",e!==void 0),this.#t("narration").ariaLive=e!==void 0&&this.#e.hasAttribute("autoplay")?"off":"polite",this.#t("play-label").textContent=e===void 0?"Play":"Pause"}};var st=`<svg id="icons" aria-hidden="true">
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
          <option value="0.5">\xBD\xD7 speed</option>
          <option value="1" selected>1\xD7 speed</option>
          <option value="2">2\xD7 speed</option>
          <option value="4">4\xD7 speed</option>
          <option value="16">16\xD7 speed</option>
        </select>
      </div>
    </div>
  </footer>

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
    <dl id="exports">
      <dt><button type="button" value="html">Web page</button></dt>
      <dd>One file that plays from disk, with no network</dd>
      <dt><button type="button" value="handout.html">Handout</button></dt>
      <dd>A page to print, with a figure and a caption for each step of the story</dd>
      <dt><button type="button" value="svg">SVG</button><button type="button" value="tex">TikZ</button><button type="button" value="png">PNG</button></dt>
      <dd>The picture on the stage</dd>
      <dt><button type="button" value="jsonl">Trace</button></dt>
      <dd>Every access, as JSON Lines</dd>
    </dl>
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
`;function at(r,e){let t=i=>{r.toggleAttribute("presenting",i),e("present").ariaPressed=String(i),r.focus({preventScroll:!0})};e("present").addEventListener("click",()=>{let i=!r.hasAttribute("presenting");t(i),i?r.requestFullscreen?.().catch(()=>{}):r.matches(":fullscreen")&&document.exitFullscreen()}),r.addEventListener("fullscreenchange",()=>t(r.matches(":fullscreen")))}var Jt=8e3,Yt=500*2**20,ue=class{#e;#t;#r;#i;#n;constructor(e,t,i,n){[this.#e,this.#t,this.#i,this.#r]=[e,t,i,n],t("share-button").addEventListener("click",()=>this.#o());for(let a of["link","snippet"])t(`copy-${a}`).addEventListener("click",()=>this.#s(a));let o=()=>getComputedStyle(t("player")).colorScheme==="dark",s={html:()=>this.#l(),svg:async a=>[Ue(a,o())],tex:async a=>[We(a)],png:()=>this.#d(),jsonl:a=>this.#c(a,H.trace(a)),"handout.html":a=>this.#c(a,H.handout())};t("exports").addEventListener("click",async({target:a})=>{let l=i.run();if(!(a instanceof HTMLButtonElement)||!l)return;t("share-dialog").close();let c=await s[a.value]?.(l.viewer).catch(i.fail);c&&Y(`${l.about.algorithm}.${a.value}`,c)})}cancel(){this.#n?.abort()}#a(){let{example:e,...t}=this.#e.state,i=n=>this.#t(n).value;return Object.entries({algorithm:i("algorithm"),...!t.graph&&{example:e||i("example")},...t})}#o(){let[e,t,i]=[this.#a(),ve(),this.#t];if(i("addresses").hidden=t.protocol==="data:",!i("addresses").hidden){let o=`${this.#e.hasAttribute("data-page")?location.href.split("#")[0]:new URL("index.html",t).href}#${new URLSearchParams(e)}`,s=c=>c.replaceAll("&","&amp;").replaceAll('"',"&quot;").replaceAll("<","&lt;"),a=e.map(([c,h])=>` ${c}="${s(h)}"`).join("");i("link").value=o,i("snippet").value=`<script type="module" src="${s(t.href)}"><\/script>
<pram-mst${a}></pram-mst>`;let l=[o.length>Jt&&`The link has ${o.length.toLocaleString("en")} characters, and some programs will cut it short.`,["127.0.0.1","localhost"].includes(t.hostname)&&"This address works only on your computer. For others, put pkg/ on a web host, or save the web page."];i("share-note").textContent=l.filter(Boolean).join(" ")}i("share-dialog").showModal()}async#s(e){let t=this.#t(e);t.select();let i=await navigator.clipboard?.writeText(t.value).then(()=>!0,()=>!1);this.#t("share-note").textContent=i?"Copied.":"It is selected: press Ctrl+C or \u2318C to copy it."}async#l(){let e=async n=>{let o=await fetch(n);if(!o.ok)throw new Error(`cannot fetch ${n}: status ${o.status}`);return new Uint8Array(await o.arrayBuffer())},[t,i]=[this.#i.run()?.about.title??"",this.#a()];return[$e(await e(ve()),await e(ye()),t,i)]}async#d(){let e=this.#t("stage"),t=new OffscreenCanvas(e.width,e.height),i=t.getContext("2d");if(!i)throw new Error("this browser cannot make a PNG");return i.fillStyle=getComputedStyle(this.#t("stage-panel")).backgroundColor,i.fillRect(0,0,t.width,t.height),i.drawImage(e,0,0),[await t.convertToBlob()]}async#c(e,t){let[i,n]=[new AbortController,[]],o=0;this.cancel(),this.#n=i;let a=await Q(()=>{if(this.#i.run()?.viewer!==e)throw new Error("the run has changed, so the file was not saved");let l=t.take(e);if(o+=l?.length??0,o>Yt)throw new Error("this file would be larger than 500 MB; `pram-mst run --trace` has no such limit");return l&&n.push(new Blob([l])),!l},i.signal,()=>this.#r.progress("Writing the file\u2026",t.progress())).finally(()=>t.free());return a&&this.#r.clear(),a?n:void 0}};var lt=`/* The colours match src/scene/color.rs. Lengths are in em, so that everything grows with the screen. */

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
  --page: light-dark(#f4f6f9, #10141c);
  --paper: light-dark(#ffffff, #1a202c);
  --wash: light-dark(#e9edf3, #283142);
  --faint: light-dark(#d5dbe5, #3b465a);
  --line: light-dark(#98a3b6, #717e96);
  --muted: light-dark(#566178, #a6b0c2);
  --ink: light-dark(#1d2433, #e8ecf3);
  --read: light-dark(#0072b2, #56b4e9);
  --write: light-dark(#c85200, #f5923e);
  --conflict: light-dark(#b3104f, #ff6b9d);
  --good: light-dark(#007d5b, #3ecf9f);
  --focus: light-dark(#7a3fd1, #c4a1ff);
  --current: light-dark(#ffe096, #6b5416);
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

:host([theme="dark"]) #player {
  color-scheme: dark;
}

@media (prefers-color-scheme: dark) {
  :host(:not([theme="light"])) #player {
    color-scheme: dark;
  }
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
  margin-right: 0.6em;
  font-size: 1.3em;
  white-space: nowrap;
}

h2 {
  flex: none;
  font-size: 1em;
}

svg {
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
`;var dt=`/* Dialogs */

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

#exports {
  grid-template-columns: 13em 1fr;
  align-items: center;
}

#exports dt {
  display: flex;
  gap: 0.2em;
  font-weight: normal;
}

#exports button {
  flex: 1;
}

#words-dialog ul {
  max-height: 33vh;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
`;var ct=`/* Controls and timeline */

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
`;var ht=`/* The dialog that brings a graph */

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
`;var pt=`/* Editing: the editor takes the place of the pseudocode, and the stage that of the memory. */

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

/* Presenting: memory and timeline come back when the lecturer goes into the machine's steps. */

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
  height: 100dvh;
  font-size: max(14px, min(100vw / 70, 100vh / 39));
}

:host([presenting]) #player[data-memory="strip"] #memory-panel,
:host([presenting]) #player :is(header, footer, #params-note, #inspector, .zoom) {
  display: none;
}

:host([presenting]) #player #middle {
  height: 12em;
}

:host([presenting]) #memory-panel {
  height: 14em;
}

:host([presenting]) #code {
  font-size: 0.85em;
}
`;var ut=`/* Narration and legend */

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
  --tone: light-dark(#b04800, var(--write));
}

.tone-good {
  --tone: light-dark(#006e50, var(--good));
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
`;var mt=`/* In a narrow place the panels stack and the page scrolls, but the narration, the picture and Next stay together. */
@container (width < 900px) {
  #player {
    height: auto;
  }

  #middle,
  footer,
  #controls {
    display: contents;
  }

  header,
  #depth,
  #stage-bar,
  #story .row,
  #generator,
  #memory-panel > .row {
    flex-wrap: wrap;
  }

  header {
    gap: 0.25em;
    font-size: 0.88em;
  }

  header select {
    flex: 1 1 25%;
    padding: 0 0.2em;
  }

  header button {
    padding: 0 0.45em;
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
    flex: none;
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
`;var ft=`/* Notices */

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
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  min-height: 1.6em;
  overflow-y: auto;
  scrollbar-width: thin;
}

#code button {
  flex: 1 0 auto;
  justify-content: start;
  height: auto;
  min-height: 1.3em;
  max-height: 2.6em;
  padding: 0 0.3em 0 calc(0.3em + 0.9em * var(--depth));
  border: 0;
  color: inherit;
  font-size: 0.95em;
  text-align: left;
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
`;var gt=lt+ut+ft+ct+dt+ht+pt+mt;function Ae(r,e,t){let i=new Map,n=0;r.addEventListener("pointerdown",s=>{if(s.button!==0)return;let a=e(s);r.setPointerCapture(s.pointerId),i.set(s.pointerId,a),n=i.size===1?0:4,t.point(i.size===1?a:void 0),t.press?.(a)}),r.addEventListener("pointermove",s=>{let[a,l]=[e(s),i.get(s.pointerId)];if(!l)return t.point(a);n=Math.max(n,Me(a,l)),n>=4&&i.set(s.pointerId,a);let c=[...i].find(([h])=>h!==s.pointerId)?.[1];c?t.zoom?.(Me(a,c)/Math.max(Me(l,c),1),c):n>=4&&t.drag({x:a.x-l.x,y:a.y-l.y},a)}),r.addEventListener("pointerup",s=>i.delete(s.pointerId)&&(n<4?t.click:t.drop)?.()),r.addEventListener("pointercancel",s=>i.delete(s.pointerId)),r.addEventListener("pointerleave",()=>t.point(void 0));let o=s=>{let a=s.ctrlKey||r.getRootNode().host.matches(":focus-within");if(!t.zoom||!a)return;s.preventDefault();let l=s.deltaY*(s.deltaMode===WheelEvent.DOM_DELTA_PIXEL?1:30);t.zoom(Math.exp(-Math.max(-150,Math.min(l,150))/400),e(s))};r.addEventListener("wheel",o,{passive:!1})}function Me(r,e){return Math.hypot(r.x-e.x,r.y-e.y)}var Pe=["stage","memory","timeline"],oi=14,si=.55,me=class{#e;#t;#r;#i;#n;editor;#a;#o;#s=!0;#l={start:0,ms:0};#d;constructor(e,t,i,n,o){[this.#e,this.#t,this.#r,this.#i]=[e,i,n,o],this.#f("stage"),this.#f("memory"),this.#g(t);let s=new ResizeObserver(()=>this.repaint());for(let a of Pe)s.observe(e(a))}watchScreen(e){matchMedia("(prefers-color-scheme: dark)").addEventListener("change",()=>this.repaint(),{signal:e});let t=()=>{this.repaint(),matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change",t,{signal:e,once:!0})};t()}open(e){if(this.#n=e,!e)for(let t of[...Pe,"preview"])this.#e(t).width=0;this.animate(0)}rove(e,t){this.#a=e,this.#e("spoken").textContent=this.#c(e)?.rove(e,t)??"",this.#r.pointed(),this.repaint()}click(e=this.#a??"stage"){try{this.#c(e)?.click()}catch(t){this.#i(t)}this.repaint(),this.#t()}#c(e){return e==="stage"&&this.editor||this.#n}animate(e){this.#l={start:performance.now(),ms:e},this.#s=!0,this.#m()}repaint(){this.#s=!0,this.#u()}#u(){this.#o??=requestAnimationFrame(()=>{this.#o=void 0,this.#m()})}#m(){let e=this.#n;if(!e)return;let{start:t,ms:i}=this.#l,n=i>0?Math.min((performance.now()-t)/i,1):1,o=getComputedStyle(this.#e("player")).colorScheme==="dark";for(let a of Pe.filter(l=>this.#s||e.isMoving(l)))this.#p(a,this.#h(),(l,c,h)=>this.#c(a)?.paint(a,l,c,h,o,n));let s=this.#d;this.#e("preview-box").hidden=s===void 0,s!==void 0&&(this.#e("preview-box").style.setProperty("--at",String(s)),this.#p("preview",this.#h()*si,(a,l,c)=>{this.#e("preview-caption").textContent=e.preview(s,a,l,c,o)})),this.#s&&this.#r.painted(),this.#s=!1,n<1&&this.#u()}#h(){return Number.parseFloat(getComputedStyle(this.#e("player")).fontSize)/oi}#p(e,t,i){let n=this.#e(e),{clientWidth:o,clientHeight:s}=n,a=n.getContext("2d");if(!a||o===0||s===0)return;let l=devicePixelRatio*Math.min(Math.max(Math.round(10*n.getBoundingClientRect().width/o)/10,1),3),[c,h]=[Math.round(o*l),Math.round(s*l)];(n.width!==c||n.height!==h)&&Object.assign(n,{width:c,height:h}),a.setTransform(t*c/o,0,0,t*h/s,0,0),a.direction="ltr",i(a,o/t,s/t)}#f(e){let t=this.#e(e),i=a=>{let l=this.#c(e);l&&a(l),this.repaint()},n=(a,{x:l,y:c})=>i(h=>h.zoom(e,a,l,c)),o=(a,l)=>({x:a/this.#h(),y:l/this.#h()});Ae(t,a=>o(a.offsetX,a.offsetY),{point:a=>{this.#c(e)?.point(e,a?.x,a?.y)&&(this.repaint(),this.#r.pointed()),t.style.cursor=this.#c(e)?.cursor()??""},click:()=>this.click(e),drag:a=>i(l=>l.drag(e,a.x,a.y)),drop:this.#t,zoom:n});let s=()=>o(t.clientWidth/2,t.clientHeight/2);this.#e(`${e}-in`).addEventListener("click",()=>n(1.6,s())),this.#e(`${e}-out`).addEventListener("click",()=>n(1/1.6,s())),this.#e(`${e}-fit`).addEventListener("click",()=>i(a=>a.fit(e)))}#g(e){let t=this.#e("timeline"),i=({x:o})=>Math.min(Math.max((o-2)/(t.clientWidth-4),0),1),n=o=>{this.#d=void 0,e({scrub:i(o)})};Ae(t,o=>({x:o.offsetX,y:o.offsetY}),{point:o=>{this.#d=o&&i(o),this.repaint()},press:n,drag:(o,s)=>n(s)})}};var fe=class{library;notice;playback;surfaces;menus;#e;#t;#r;#i;#n;#a;#o;#s;constructor(e,t){let i=e.attachShadow({mode:"open"});i.innerHTML=`<style>${gt}</style>${st}`;let n=Oe(i),o=l=>this.steer(l);[this.#e,this.#t,this.#r]=[e,t,n],this.library=new ie(()=>e.hasAttribute("data-page")),this.notice=new he(n,()=>{this.#s.cancel(),t.cancel()}),this.playback=new pe(e,n,()=>t.run()?.frame,t.go),this.surfaces=new me(n,o,()=>this.#a.isOpen?this.#a.sync():t.refresh(),{pointed:()=>this.#n.showPointing(),painted:()=>this.#n.showLegend()},t.fail),this.#n=new ce(n,()=>t.run()?.viewer,()=>this.surfaces.repaint()),this.#i=new ee(e,n,o,t.run),this.#a=new re(e,n,t,this.surfaces,this.library);let s=l=>{this.#o.close(),this.#a.close(),e.removeAttribute("set"),t.adopt(l).catch(()=>{})},a=new ae(n,this.library,s,()=>this.menus.showGraphs());this.#o=new se(e,n,this.library,this.adopt.bind(this),()=>a.show()),this.#s=new ue(e,n,t,this.notice),this.menus=new de(e,n,this.library,s,()=>this.#a.close()),at(e,n),nt(e,n,o,{togglePlay:()=>this.playback.toggle(),surfaces:this.surfaces,editor:this.#a})}connect(e,t){let i=this.#e,n={tabindex:"0",role:"group","aria-label":"PRAM player","data-prevent-swipe":""};for(let[s,a]of Object.entries(n))i.hasAttribute(s)||i.setAttribute(s,a);i.hasAttribute("data-focus")&&i.focus({preventScroll:!0});let o=new IntersectionObserver(s=>{let a=s.at(-1)?.isIntersecting===!0;a&&t(),this.playback.setVisible(a),this.surfaces.repaint()});o.observe(i),e.addEventListener("abort",()=>o.disconnect()),this.surfaces.watchScreen(e)}async adopt(e,t=M,i){let[n,{summary:o,warnings:s}]=[e.link(),e.account()];e.free(),this.#a.close(),this.library.replace(i,n,t),await this.#t.adopt(n,s);let a=this.library.isAtRisk(n)?[ne]:[];this.#t.run()?.link===n&&this.notice.report(o,[...s,...a],this.#o.hasRead(n))}open(e,{viewer:t,about:i}){this.notice.clear(),this.menus.show(e,i),this.#o.offer(e),this.#i.open(i),this.surfaces.open(t),this.playback.autoplay()}close(){this.playback.pause(),this.#s.cancel(),this.#a.close(),this.surfaces.open(void 0)}show(e){this.#i.show(e),this.#n.show(e)}steer(e){typeof e=="object"&&("pin"in e||"lane"in e||"detail"in e)||this.playback.pause(),this.#a.close(),this.#t.go(e)}animate(e){this.surfaces.animate(typeof e=="object"&&("scrub"in e||"time"in e)?0:this.playback.motionMs())}restyle(e){let t=this.#e.getAttribute("panels")?.split(/[\s,]+/);for(let i of this.#r("player").querySelectorAll("[data-panel]"))i.hidden=t!==void 0&&!i.dataset.panel?.split(" ").some(n=>t.includes(n));e==="autoplay"&&this.#t.run()&&this.playback.autoplay(),this.surfaces.repaint()}};var Ce=["range","predict","view","slider","positions"],ai=["step","at","detail"],Re=["panels","theme","autoplay","loop"],ge=class extends HTMLElement{static observedAttributes=[...F,...Ce,...ai,...Re];#e=new fe(this,{run:()=>this.#t,go:e=>this.#T(e),refresh:()=>this.#x(),adopt:(e,t)=>this.#g(e,t),cancel:()=>this.#S(),fail:e=>this.#y(e)});#t;#r;#i=Promise.resolve();#n;#a;#o=!1;#s={};#l=!1;#d;#c;#u=0;get ready(){return this.#p(),this.#i}get step(){return this.#t?.frame.step??0}set step(e){this.seek(e).catch(t=>this.#y(t))}get time(){return this.#t?.frame.cost.time??0}get steps(){return this.#t?.about.steps??0}get result(){return this.#t?.viewer.result()??null}get state(){let e=this.#t,t={...e?.attributes??G(this,F),...G(this,["detail","range","predict",...Re]),...e?.impliedExample&&e.impliedExample!==this.#m()&&{example:e.impliedExample},...e&&{graph:e.link,src:null,weight:null,step:e.frame.step||null},...e?.viewer.bookmark()};return Object.fromEntries(Object.entries(t).flatMap(([i,n])=>n==null?[]:[[i,String(n)]]))}async load(e){let t=this.#i,i=N().then(()=>this.#e.adopt(y.read(new TextEncoder().encode(e),{})));this.#i=i.catch(()=>t),this.#i.catch(()=>{}),await i.catch(n=>{throw this.#y(n),n})}async seek(e){if(Number.isNaN(Number(e)))throw new RangeError(`the step \`${e}\` is not a number`);await this.#v({step:Math.min(Math.max(Math.trunc(e),0),2**31)})}seekTime(e){return this.#v({time:Math.min(Math.max(Math.trunc(e)||0,0),Number.MAX_SAFE_INTEGER)})}next(){return this.#v("next")}previous(){return this.#v("previous")}play(){this.#p(),this.#e.playback.play()}pause(){this.#e.playback.pause()}async highlight(...e){await this.ready,this.#t?.viewer.highlight(e),this.#e.surfaces.repaint()}get shell(){return this.#e}connectedCallback(){this.#a=new AbortController,this.#e.connect(this.#a.signal,()=>this.#p()),this.#o&&F.some(e=>this.getAttribute(e)!==this.#t?.attributes[e])&&this.#b()}disconnectedCallback(){this.#a?.abort(),queueMicrotask(()=>this.isConnected||this.#f())}attributeChangedCallback(e,t,i){this.#l||t===i&&e!=="step"||(F.includes(e)?(e==="src"&&this.#t&&this.#_({graph:null,example:null}),this.#o&&this.isConnected&&this.#b()):Re.includes(e)?(this.#e.restyle(e),this.#w("statechange")):(this.#s[e]=i,xe.includes(e)&&this.#h()?this.#b():this.#n||this.#E()))}#m(){return this.#r?.algorithms.find(({name:e})=>e===this.#t?.about.algorithm)?.exampleOfOldAddresses}#h(){let e=this.#r&&V(this,this.#r);return this.#o&&this.isConnected&&e!==void 0&&e!==this.#d}#p(){this.#o||!this.isConnected||(this.#o=!0,this.#b())}#f(){this.#n?.abort(),this.#t&&(this.#s={...this.#s,step:String(this.step)}),this.#e.close(),this.#t?.viewer.free(),this.#t=this.#n=void 0,this.#o=!1}#g(e,t=[]){return this.#c={link:e,warnings:t},this.#_({graph:e,example:null,tree:null,positions:null}),this.#o=!0,this.#b(),this.#i}#b(){this.#n?.abort();let e=new AbortController;this.#n=e,this.#i=this.#k(e.signal).then(()=>this.#n&&this.#n!==e?this.#i:void 0,t=>{if(e.signal.aborted)return this.#n?this.#i:void 0;throw this.#n=void 0,this.#y(t),t}),this.#i.catch(()=>{})}async#k(e){let t=await N();if(e.aborted)return;this.#t||this.#e.menus.show(t),this.hasAttribute("exercise")&&!this.hasAttribute("seed")&&this.#_({seed:String(Math.floor(Math.random()*1e6))});let i=G(this,F),n=V(this,t);[this.#r,this.#d]=[t,n];let o=this.#c?.link===i.graph?this.#c?.warnings??[]:[],[s,a]=await et(this,i,n,o,e);this.#t&&this.pause();let l=await Ze(s,e,b=>this.#e.notice.progress("Recording the run\u2026",b));if(!l)return;let c=this.#t,f=c?.link===a&&c?.attributes.example===i.example&&c?.impliedExample===n&&c?.about.algorithm===l.about().algorithm?c?.viewer.bookmark()?.positions:null;this.#s={...G(this,c?["range","predict"]:Ce),...f&&{positions:f},...this.#s},i.exercise!==null&&l.set("exercise",""),this.#n=void 0,this.#t={viewer:l,about:l.about(),frame:l.frame(),attributes:i,impliedExample:n,link:a},this.#e.open(t,this.#t),c?.viewer.free();let m=a!==c?.link&&i.graph===null?this.result?.warnings:void 0;m?.length&&this.#e.notice.report("",m),this.#E()}#S(){let e=this.#t;this.#n?.abort(),this.#n=void 0,e&&(this.#_(e.attributes),N().then(t=>this.#e.menus.show(t,e.about)))}#_(e){this.#l=!0,Xe(this,e),this.#l=!1}#E(){let e=this.#t?.viewer;if(!e)return;let{step:t,at:i,...n}=this.#s;this.#s={};let o=Ce.filter(s=>s in n).map(s=>()=>e.set(s,n[s]));for(let s of[...o,()=>this.#L(e,t,i)])try{s()}catch(a){this.#y(a)}this.#x(),this.#e.surfaces.repaint()}#L(e,t,i){let n=this.getAttribute("detail")??"story",o=q.find(s=>s===n);if(!o)throw new Error(`there is no detail \`${n}\`; choose from ${q.join(", ")}`);if(t!=null&&!/^\d+$/.test(t))throw new Error(`the step \`${t}\` is not a whole number from 0 up`);o!==this.#t?.frame.detail&&e.go({detail:o}),(t!=null||i!=null)&&e.openAt(t==null?void 0:Math.min(Number(t),this.steps),i)}async#v(e){await this.ready.catch(t=>this.#t?void 0:Promise.reject(t)),this.#e.steer(e)}#T(e){if(!this.#t)return;let t=this.#t.viewer.go(e);if(t){this.#e.notice.tell(t);return}this.#n||this.#e.notice.clear(),this.#x(),this.#e.animate(e)}#x(){if(!this.#t)return;let[e,t]=[this.#t.frame,this.#t.viewer.frame()];this.#t.frame=t,this.#e.show(t),t.detail!==e.detail&&this.#_({detail:t.detail==="story"?null:t.detail}),t.quiz?.isRight!=null&&e.quiz?.isRight==null&&this.#w("answer",{kind:t.quiz.kind,right:t.quiz.isRight}),t.score&&t.score.made===t.score.moves&&t.score.made>(e.score?.made??0)&&this.#w("score",{right:t.score.right,moves:t.score.moves,seed:Number(this.getAttribute("seed"))});let i=t.step!==this.#u;this.#u=t.step,i&&this.#w("stepchange"),this.#w("statechange")}#w(e,t={}){this.dispatchEvent(new CustomEvent(e,{bubbles:!0,detail:{step:this.step,...t}}))}#y(e){let t=k(e);this.#e.notice.warn(t),this.dispatchEvent(Object.assign(new CustomEvent("error",{detail:{message:t}}),{message:t}))}};customElements.get("pram-mst")||customElements.define("pram-mst",ge);export{ge as PramMst};
