function _e(r){return e=>r.getElementById(e)}function g(r,e={},...t){let n=Object.assign(document.createElement(r),e);return n.append(...t),n}function C(r,e,t){for(;r.children.length>e.length;)r.lastElementChild?.remove();e.forEach((n,i)=>{let o=r.children[i]??r.appendChild(g("button",{type:"button",value:String(i)}));o.textContent=n,o.ariaPressed=String(i===t)})}function O(r,e){r.addEventListener("click",({target:t})=>{t instanceof HTMLButtonElement&&e(Number(t.value))})}function k(r){return r instanceof Error?r.message:String(r)}function W(r,e){let t=URL.createObjectURL(new Blob(e,{type:"application/octet-stream"}));g("a",{href:t,download:r}).click(),setTimeout(()=>URL.revokeObjectURL(t),6e4)}var j=["story","steps","cycles"],Xe=["Story","Machine steps","Cycles"],Qe=["start","previous","next","into","out","how","unfold","lastWrite","nextWrite","deselect"],et=5e3,V=class{#e;#t;#r;#n;constructor(e,t,n,i){[this.#e,this.#t]=[e,t];for(let s of Qe)t(s).addEventListener("click",()=>n(s));O(t("code"),s=>n({line:s})),O(t("cycles"),s=>n({cycle:s})),O(t("lanes"),s=>n({lane:s})),O(t("details"),s=>n({detail:j[s]??"story"})),O(t("views"),s=>n({pin:this.#n?.pinned&&this.#n.view===s?null:s})),t("unpin").addEventListener("click",()=>n({pin:null})),t("propose").addEventListener("click",()=>n({draft:!this.#n?.drafting})),t("submit-tree").addEventListener("click",()=>{let s=this.#n?.draft;if(!s)return;n({draft:!1});let d=i()?.impliedExample;d&&e.setAttribute("example",d),e.setAttribute("tree",s.join(" "))}),t("predict").addEventListener("click",()=>e.toggleAttribute("predict"));for(let s of["yes","no","check"])t(s).addEventListener("click",()=>{n({answer:s!=="no"}),e.focus({preventScroll:!0})});t("words-button").addEventListener("click",()=>{let s=i()?.viewer.words()??[];for(let[d,p]of["stage-words","memory-words"].entries()){let[c,h]=[s[d]??[],s[d]?.slice(0,et)??[]];c.length>h.length&&h.push(`And ${c.length-h.length} more.`),t(p).replaceChildren(...h.map(f=>g("li",{},f)))}t("words-dialog").showModal()});let o=t("step");o.addEventListener("change",()=>{let s=Number.isNaN(o.valueAsNumber)?this.#n?.step??0:Math.trunc(o.valueAsNumber);n({step:Math.min(Math.max(s,0),this.#r?.steps??0)})});let a=t("moments");a.addEventListener("change",()=>{n({step:Number(a.value)}),a.selectedIndex=0}),t("why-button").addEventListener("click",()=>{t("why").hidden=!t("why").hidden,t("why-button").ariaExpanded=String(!t("why").hidden),this.#s()})}open(e){let t=this.#t;this.#r=e,t("coins").hidden=!e.flipsCoins,t("code-title").textContent=e.title,t("params-note").textContent=e.settings.length>0?`${e.params} parameters: ${e.settings.join(", ")}`:"",t("steps").textContent=`of ${e.steps.toLocaleString("en")}`,t("step").max=String(e.steps);let n=e.moments.map(([i,o])=>new Option(`${i} (step ${o})`,String(o)));t("moments").replaceChildren(g("option",{disabled:!0,selected:!0},"Jump to\u2026"),...n),t("moments").hidden=n.length===0}show(e){let t=this.#t;this.#n=e;let n={path:e.path.join("  \u203A  "),skipped:e.skipped??"",press:e.press?e.press[0]===0?`${e.press[1]} presses`:`${e.press[0]} of ${e.press[1]}`:"",how:e.isReplaying?"Back to the story":"How? Replay on the machine",why:e.why,propose:e.drafting?"Cancel":"Your tree\u2026",time:e.cost.time.toLocaleString("en"),work:e.cost.work.toLocaleString("en"),processors:e.cost.processors.toLocaleString("en"),conflicts:String(e.conflicts),"memory-caption":e.memoryCaption};for(let[i,o]of Object.entries(n))t(i).textContent!==o&&(t(i).textContent=o);t("how").hidden=!e.canReplay&&!e.isReplaying,t("unfold").hidden=!e.canUnfold,t("inspector").classList.toggle("active",e.inspection!==null),t("lastWrite").hidden=t("nextWrite").hidden=!e.hasCell,t("deselect").hidden=e.inspection===null,t("player").classList.toggle("conflict",e.conflicts>0),t("player").dataset.memory=e.isStrip?"strip":"whole",t("story").dataset.quiz=e.quiz?String(e.quiz.isRight):"",t("yes").hidden=t("no").hidden=e.quiz?.buttons!=="yesNo",t("check").hidden=e.quiz?.buttons!=="check",t("predict").ariaPressed=String(this.#e.hasAttribute("predict")),t("unpin").hidden=!e.pinned,t("propose").hidden=!this.#r?.takesTree,t("submit-tree").hidden=!e.drafting,t("submit-tree").ariaDisabled=String(e.draft===null);for(let i of["start","previous"])t(i).ariaDisabled=String(e.atStart);for(let i of["next","into"])t(i).ariaDisabled=String(e.atEnd);t("step").value=String(e.step),this.#i(e),this.#o(e),C(t("views"),this.#r?.views??[],e.view),C(t("details"),Xe,j.indexOf(e.detail)),C(t("lanes"),e.lanes,e.lane),C(t("cycles"),e.cycles,e.cycle);for(let i of t("cycles").children)i.classList.toggle("write",i.textContent.startsWith("write"));this.#s()}#i({code:e,line:t}){let n=this.#t("code");C(n,e.map(i=>i.trim()),t),e.forEach((i,o)=>{n.children[o].style.setProperty("--depth",String((i.length-i.trimStart().length)/2))})}#o({gauge:e}){let t=Math.max(1,...e?.bars.map(([,i])=>i)??[]),n=(e?.bars??[]).flatMap(([i,o])=>{let a=g("i");return a.style.setProperty("--share",String(o/t)),[g("span",{},i),g("span",{className:"bar"},a,String(o))]});this.#t("gauge").replaceChildren(...e?[g("b",{},e.title),...n]:[])}#s(){let e=this.#t("code"),t=e.children[this.#n?.line??0];t instanceof HTMLElement&&(e.scrollTop=t.offsetTop-(e.clientHeight-t.offsetHeight)/2)}};var H=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,we.unregister(this),e}free(){let e=this.__destroy_into_raw();l.__wbg_editor_free(e,0)}click(){let e=l.editor_click(this.__wbg_ptr);if(e[1])throw u(e[0])}cursor(){let e,t;try{let n=l.editor_cursor(this.__wbg_ptr);return e=n[0],t=n[1],m(n[0],n[1])}finally{l.__wbindgen_free(e,t,1)}}drag(e,t,n){l.editor_drag(this.__wbg_ptr,e,t,n)}edit(e){let t=l.editor_edit(this.__wbg_ptr,e);if(t[1])throw u(t[0])}fit(e){l.editor_fit(this.__wbg_ptr,e)}link(){let e,t;try{let n=l.editor_link(this.__wbg_ptr);return e=n[0],t=n[1],m(n[0],n[1])}finally{l.__wbindgen_free(e,t,1)}}constructor(e){z(e,T);let t=l.editor_new(e.__wbg_ptr);return this.__wbg_ptr=t,we.register(this,this.__wbg_ptr,this),this}paint(e,t,n,i,o,a){l.editor_paint(this.__wbg_ptr,e,t,n,i,o,a)}point(e,t,n){return l.editor_point(this.__wbg_ptr,e,!b(t),b(t)?0:t,!b(n),b(n)?0:n)!==0}rove(e,t){let n=l.editor_rove(this.__wbg_ptr,e,t),i;return n[0]!==0&&(i=m(n[0],n[1]),l.__wbindgen_free(n[0],n[1]*1,1)),i}save(e){let t,n;try{let a=l.editor_save(this.__wbg_ptr,e);var i=a[0],o=a[1];if(a[3])throw i=0,o=0,u(a[2]);return t=i,n=o,m(i,o)}finally{l.__wbindgen_free(t,n,1)}}state(){let e=l.editor_state(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}zoom(e,t,n,i){l.editor_zoom(this.__wbg_ptr,e,t,n,i)}};Symbol.dispose&&(H.prototype[Symbol.dispose]=H.prototype.free);var A=class r{static __wrap(e){let t=Object.create(r.prototype);return t.__wbg_ptr=e,ye.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ye.unregister(this),e}free(){let e=this.__destroy_into_raw();l.__wbg_parts_free(e,0)}static handout(){let e=l.parts_handout();return r.__wrap(e)}progress(){return l.parts_progress(this.__wbg_ptr)}take(e){z(e,T);let t=l.parts_take(this.__wbg_ptr,e.__wbg_ptr);if(t[3])throw u(t[2]);let n;return t[0]!==0&&(n=Ce(t[0],t[1]).slice(),l.__wbindgen_free(t[0],t[1]*1,1)),n}static trace(e){z(e,T);let t=l.parts_trace(e.__wbg_ptr);if(t[2])throw u(t[1]);return r.__wrap(t[0])}};Symbol.dispose&&(A.prototype[Symbol.dispose]=A.prototype.free);var P=class r{static __wrap(e){let t=Object.create(r.prototype);return t.__wbg_ptr=e,ve.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ve.unregister(this),e}free(){let e=this.__destroy_into_raw();l.__wbg_recorder_free(e,0)}advance(){return l.recorder_advance(this.__wbg_ptr)!==0}finish(){let e=this.__destroy_into_raw(),t=l.recorder_finish(e);if(t[2])throw u(t[1]);return T.__wrap(t[0])}static ofExample(e,t){var n=b(t)?0:x(t,l.__wbindgen_malloc,l.__wbindgen_realloc),i=_;let o=l.recorder_ofExample(e,n,i);if(o[2])throw u(o[1]);return r.__wrap(o[0])}static ofGraph(e,t){z(t,w);let n=l.recorder_ofGraph(e,t.__wbg_ptr);if(n[2])throw u(n[1]);return r.__wrap(n[0])}progress(){return l.recorder_progress(this.__wbg_ptr)}};Symbol.dispose&&(P.prototype[Symbol.dispose]=P.prototype.free);var w=class r{static __wrap(e){let t=Object.create(r.prototype);return t.__wbg_ptr=e,xe.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,xe.unregister(this),e}free(){let e=this.__destroy_into_raw();l.__wbg_usergraph_free(e,0)}columns(){let e=l.usergraph_columns(this.__wbg_ptr);var t=Pe(e[0],e[1]);return l.__wbindgen_free(e[0],e[1]*4,4),t}static generate(e,t,n){let i=+t,o=+n,a=x(e,l.__wbindgen_malloc,l.__wbindgen_realloc),s=_,d=l.usergraph_generate(a,s,i,o);if(d[2])throw u(d[1]);return r.__wrap(d[0])}link(){let e,t;try{let n=l.usergraph_link(this.__wbg_ptr);return e=n[0],t=n[1],m(n[0],n[1])}finally{l.__wbindgen_free(e,t,1)}}static ofLink(e){let t=x(e,l.__wbindgen_malloc,l.__wbindgen_realloc),n=_,i=l.usergraph_ofLink(t,n);if(i[2])throw u(i[1]);return r.__wrap(i[0])}static read(e,t){let n,i,o,a;try{n=se(e,l.__wbindgen_malloc),i=_,o=b(t)?0:x(t,l.__wbindgen_malloc,l.__wbindgen_realloc),a=_}catch(d){throw o&&l.__wbindgen_free(o,a*1,1),n&&l.__wbindgen_free(n,i*1,1),d}let s=l.usergraph_read(n,i,o,a);if(s[2])throw u(s[1]);return r.__wrap(s[0])}summary(){let e,t;try{let n=l.usergraph_summary(this.__wbg_ptr);return e=n[0],t=n[1],m(n[0],n[1])}finally{l.__wbindgen_free(e,t,1)}}};Symbol.dispose&&(w.prototype[Symbol.dispose]=w.prototype.free);var T=class r{static __wrap(e){let t=Object.create(r.prototype);return t.__wbg_ptr=e,Ee.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Ee.unregister(this),e}free(){let e=this.__destroy_into_raw();l.__wbg_viewer_free(e,0)}about(){let e=l.viewer_about(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}bookmark(){let e=l.viewer_bookmark(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}click(){l.viewer_click(this.__wbg_ptr)}cursor(){let e,t;try{let n=l.viewer_cursor(this.__wbg_ptr);return e=n[0],t=n[1],m(n[0],n[1])}finally{l.__wbindgen_free(e,t,1)}}drag(e,t,n){let i=l.viewer_drag(this.__wbg_ptr,e,t,n);if(i[1])throw u(i[0])}fit(e){let t=l.viewer_fit(this.__wbg_ptr,e);if(t[1])throw u(t[0])}frame(){let e=l.viewer_frame(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}go(e){let t=l.viewer_go(this.__wbg_ptr,e);if(t[3])throw u(t[2]);let n;return t[0]!==0&&(n=m(t[0],t[1]),l.__wbindgen_free(t[0],t[1]*1,1)),n}isMoving(e){let t=l.viewer_isMoving(this.__wbg_ptr,e);if(t[2])throw u(t[1]);return t[0]!==0}legend(){let e=l.viewer_legend(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}openAt(e,t){let n=+(b(e)?Number.MAX_SAFE_INTEGER:e>>>0);var i=b(t)?0:x(t,l.__wbindgen_malloc,l.__wbindgen_realloc),o=_;l.viewer_openAt(this.__wbg_ptr,n,i,o)}paint(e,t,n,i,o,a){let s=l.viewer_paint(this.__wbg_ptr,e,t,n,i,o,a);if(s[1])throw u(s[0])}plot(){return l.viewer_plot(this.__wbg_ptr)!==0}pointAtMention(e){l.viewer_pointAtMention(this.__wbg_ptr,b(e)?Number.MAX_SAFE_INTEGER:e>>>0)}point(e,t,n){let i=l.viewer_point(this.__wbg_ptr,e,!b(t),b(t)?0:t,!b(n),b(n)?0:n);if(i[2])throw u(i[1]);return i[0]!==0}pointing(){let e=l.viewer_pointing(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}preview(e,t,n,i,o){let a,s;try{let d=l.viewer_preview(this.__wbg_ptr,e,t,n,i,o);return a=d[0],s=d[1],m(d[0],d[1])}finally{l.__wbindgen_free(a,s,1)}}result(){let e=l.viewer_result(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}rove(e,t){let n=l.viewer_rove(this.__wbg_ptr,e,t);if(n[3])throw u(n[2]);let i;return n[0]!==0&&(i=m(n[0],n[1]),l.__wbindgen_free(n[0],n[1]*1,1)),i}set(e,t){let n,i,o,a;try{n=x(e,l.__wbindgen_malloc,l.__wbindgen_realloc),i=_,o=b(t)?0:x(t,l.__wbindgen_malloc,l.__wbindgen_realloc),a=_}catch(d){throw o&&l.__wbindgen_free(o,a*1,1),n&&l.__wbindgen_free(n,i*1,1),d}let s=l.viewer_set(this.__wbg_ptr,n,i,o,a);if(s[1])throw u(s[0])}words(){let e=l.viewer_words(this.__wbg_ptr);if(e[2])throw u(e[1]);return u(e[0])}zoom(e,t,n,i){let o=l.viewer_zoom(this.__wbg_ptr,e,t,n,i);if(o[1])throw u(o[0])}};Symbol.dispose&&(T.prototype[Symbol.dispose]=T.prototype.free);function ke(){let r=l.catalogue();if(r[2])throw u(r[1]);return u(r[0])}function Te(){return l.mostBytes()>>>0}function Me(r,e,t,n){let i,o;try{let d,p,c,h,f,y;try{d=se(r,l.__wbindgen_malloc),p=_,c=se(e,l.__wbindgen_malloc),h=_,f=x(t,l.__wbindgen_malloc,l.__wbindgen_realloc),y=_}catch(M){throw f&&l.__wbindgen_free(f,y*1,1),c&&l.__wbindgen_free(c,h*1,1),d&&l.__wbindgen_free(d,p*1,1),M}let E=l.standalone(d,p,c,h,f,y,n);var a=E[0],s=E[1];if(E[3])throw a=0,s=0,u(E[2]);return i=a,o=s,m(a,s)}finally{l.__wbindgen_free(i,o,1)}}function Le(r,e){let t,n;try{z(r,T);let i=l.svg(r.__wbg_ptr,e);return t=i[0],n=i[1],m(i[0],i[1])}finally{l.__wbindgen_free(t,n,1)}}function Se(r){let e,t;try{z(r,T);let n=l.tikz(r.__wbg_ptr);return e=n[0],t=n[1],m(n[0],n[1])}finally{l.__wbindgen_free(e,t,1)}}function tt(){return{__proto__:null,"./pram_mst_bg.js":{__proto__:null,__wbg_Error_208446807d0d1e30:function(e,t){return Error(m(e,t))},__wbg_Number_ff192a72a0dcdf6d:function(e){return Number(e)},__wbg_String_8564e559799eccda:function(e,t){let n=String(t),i=x(n,l.__wbindgen_malloc,l.__wbindgen_realloc),o=_;v().setInt32((e>>>0)+4,o,!0),v().setInt32((e>>>0)+0,i,!0)},__wbg___wbindgen_bigint_get_as_i64_11da4b52cd0aedef:function(e,t){let n=t,i=typeof n=="bigint"?n:void 0;v().setBigInt64((e>>>0)+8,b(i)?BigInt(0):i,!0),v().setInt32((e>>>0)+0,!b(i),!0)},__wbg___wbindgen_boolean_get_4f1baf9a00be3c74:function(e){let t=e,n=typeof t=="boolean"?t:void 0;return b(n)?16777215:n?1:0},__wbg___wbindgen_debug_string_f249a2a76caa9a55:function(e,t){let n=Ae(t),i=x(n,l.__wbindgen_malloc,l.__wbindgen_realloc),o=_;v().setInt32((e>>>0)+4,o,!0),v().setInt32((e>>>0)+0,i,!0)},__wbg___wbindgen_in_3f58a9d3b3a7eed2:function(e,t){return e in t},__wbg___wbindgen_is_bigint_5fa10641e039d3ef:function(e){return typeof e=="bigint"},__wbg___wbindgen_is_function_741ff2bb612836f5:function(e){return typeof e=="function"},__wbg___wbindgen_is_object_8b968c3ab8e96595:function(e){let t=e;return typeof t=="object"&&t!==null},__wbg___wbindgen_is_string_fc456fee5d3317de:function(e){return typeof e=="string"},__wbg___wbindgen_is_undefined_be5b34249ff1fc15:function(e){return e===void 0},__wbg___wbindgen_jsval_eq_38d7bfbe4cc84039:function(e,t){return e===t},__wbg___wbindgen_jsval_loose_eq_b2f214e2e4b30e36:function(e,t){return e==t},__wbg___wbindgen_number_get_934b640d0889af78:function(e,t){let n=t,i=typeof n=="number"?n:void 0;v().setFloat64((e>>>0)+8,b(i)?0:i,!0),v().setInt32((e>>>0)+0,!b(i),!0)},__wbg___wbindgen_string_get_7ce8eee7fd327545:function(e,t){let n=t,i=typeof n=="string"?n:void 0;var o=b(i)?0:x(i,l.__wbindgen_malloc,l.__wbindgen_realloc),a=_;v().setInt32((e>>>0)+4,a,!0),v().setInt32((e>>>0)+0,o,!0)},__wbg___wbindgen_throw_4c88d8bf264fd984:function(e,t){throw new Error(m(e,t))},__wbg_arc_df3f7eb77e59876f:function(){return L(function(e,t,n,i,o,a){e.arc(t,n,i,o,a)},arguments)},__wbg_beginPath_ab690dc0c7efe6dc:function(e){e.beginPath()},__wbg_bezierCurveTo_fcaa1adffbe3419a:function(e,t,n,i,o,a,s){e.bezierCurveTo(t,n,i,o,a,s)},__wbg_call_40b008ba32f73991:function(){return L(function(e,t){return e.call(t)},arguments)},__wbg_clearRect_428f96a6ba73b2f4:function(e,t,n,i,o){e.clearRect(t,n,i,o)},__wbg_closePath_e9e11e034c5d75a3:function(e){e.closePath()},__wbg_done_57e08d0be6e30c02:function(e){return e.done},__wbg_entries_7bb1459bd9b5c2b9:function(e){return Object.entries(e)},__wbg_error_757e9472f8410341:function(e,t){let n,i;try{n=e,i=t,console.error(m(e,t))}finally{l.__wbindgen_free(n,i,1)}},__wbg_fillRect_e1f0b9915220348b:function(e,t,n,i,o){e.fillRect(t,n,i,o)},__wbg_fillText_89d353a9ad9f4a1a:function(){return L(function(e,t,n,i,o){e.fillText(m(t,n),i,o)},arguments)},__wbg_fill_cb36fe21a8d46cd7:function(e){e.fill()},__wbg_get_635eea311fa1a291:function(){return L(function(e,t){return Reflect.get(e,t)},arguments)},__wbg_get_d7176cfb76d71114:function(e,t){return e[t>>>0]},__wbg_get_unchecked_e6325ad374eff861:function(e,t){return e[t>>>0]},__wbg_get_with_ref_key_fc601247060b7204:function(e,t){return e[t]},__wbg_instanceof_ArrayBuffer_12cdaa4161423e6b:function(e){let t;try{t=e instanceof ArrayBuffer}catch{t=!1}return t},__wbg_instanceof_Uint8Array_d7aeb0dcb3108fea:function(e){let t;try{t=e instanceof Uint8Array}catch{t=!1}return t},__wbg_isArray_bcf1376d0d732d08:function(e){return Array.isArray(e)},__wbg_isSafeInteger_1a35ba4d31e71d38:function(e){return Number.isSafeInteger(e)},__wbg_iterator_e4c5e8f68ada7b58:function(){return Symbol.iterator},__wbg_length_186163212ffe79c3:function(e){return e.length},__wbg_length_b03a0fabb109b1e9:function(e){return e.length},__wbg_lineTo_91262b25fb37c461:function(e,t,n){e.lineTo(t,n)},__wbg_moveTo_b4cd3b0b7e1585a5:function(e,t,n){e.moveTo(t,n)},__wbg_new_13de428334042d26:function(e){return new Uint8Array(e)},__wbg_new_37eb45aaf5eeb820:function(){return new Array},__wbg_new_7075786089b89c5e:function(){return new Map},__wbg_new_787b9fb330d55d78:function(e,t){return new Error(m(e,t))},__wbg_new_bb74001155cb8ca8:function(){return new Error},__wbg_new_cd4348290afae586:function(){return new Object},__wbg_next_178c1651c11432b3:function(e){return e.next},__wbg_next_af5ac6a08bb0a717:function(){return L(function(e){return e.next()},arguments)},__wbg_prototypesetcall_13162965d1fe7aa3:function(e,t,n){Uint8Array.prototype.set.call(Ce(e,t),n)},__wbg_push_c9f4893fc209f768:function(e,t){return e.push(t)},__wbg_rect_ab5601e64afdbc33:function(e,t,n,i,o){e.rect(t,n,i,o)},__wbg_setLineDash_01dfd4d9d06df1ea:function(){return L(function(e,t){e.setLineDash(t)},arguments)},__wbg_set_2793479888329cb6:function(){return L(function(e,t,n){return Reflect.set(e,t,n)},arguments)},__wbg_set_8282f7e0d2d01336:function(e,t,n){return e.set(t,n)},__wbg_set_d2d33b52458e984a:function(e,t,n){e[t>>>0]=n},__wbg_set_e4b9a833d288759a:function(e,t,n){e[t]=n},__wbg_set_fillStyle_95fde67582a9c695:function(e,t,n){e.fillStyle=m(t,n)},__wbg_set_font_aa0c0c514c73a5fa:function(e,t,n){e.font=m(t,n)},__wbg_set_globalAlpha_4bdefe001e9c79ce:function(e,t){e.globalAlpha=t},__wbg_set_lineCap_e73c68b48b40a360:function(e,t,n){e.lineCap=m(t,n)},__wbg_set_lineJoin_c9ff5021d8b8197a:function(e,t,n){e.lineJoin=m(t,n)},__wbg_set_lineWidth_12f039d09cd36dad:function(e,t){e.lineWidth=t},__wbg_set_strokeStyle_b90c8a6e0d37c80d:function(e,t,n){e.strokeStyle=m(t,n)},__wbg_set_textAlign_0a32c51401892c11:function(e,t,n){e.textAlign=m(t,n)},__wbg_set_textBaseline_ff2e3c5c84684b23:function(e,t,n){e.textBaseline=m(t,n)},__wbg_stack_575c4e0918581b9c:function(e,t){let n=t.stack,i=x(n,l.__wbindgen_malloc,l.__wbindgen_realloc),o=_;v().setInt32((e>>>0)+4,o,!0),v().setInt32((e>>>0)+0,i,!0)},__wbg_stroke_19fa3f3ec093bc25:function(e){e.stroke()},__wbg_value_e0f328965e184931:function(e){return e.value},__wbindgen_generic_0000000000000001:function(e){return e},__wbindgen_generic_0000000000000002:function(e,t){return m(e,t)},__wbindgen_generic_0000000000000003:function(e){return BigInt.asUintN(64,e)},__wbindgen_generic_0000000000000004:function(e,t){var n=Pe(e,t);return l.__wbindgen_free(e,t*4,4),n},__wbindgen_init_externref_table:function(){let e=l.__wbindgen_externrefs;e.set(0,void 0),e.set(1024,void 0),e.set(1025,null),e.set(1026,!0),e.set(1027,!1)}}}}var we=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(r=>l.__wbg_editor_free(r,1)),ye=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(r=>l.__wbg_parts_free(r,1)),ve=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(r=>l.__wbg_recorder_free(r,1)),xe=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(r=>l.__wbg_usergraph_free(r,1)),Ee=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(r=>l.__wbg_viewer_free(r,1));function nt(r){let e=l.__externref_table_alloc();return l.__wbindgen_externrefs.set(e,r),e}function z(r,e){if(!(r instanceof e))throw new Error(`expected instance of ${e.name}`)}function Ae(r){switch(typeof r){case"number":case"boolean":case"undefined":return`${r}`;case"string":return JSON.stringify(r);case"bigint":return`${r}n`;case"symbol":return r.description!==void 0?`Symbol(${r.description})`:"Symbol";case"function":return typeof r.name=="string"&&r.name!==""?`Function(${r.name})`:"Function";case"object":{if(r===null)return"null";if(Array.isArray(r))return"["+Array.from(r,Ae).join(", ")+"]";if(r instanceof Error)return`${r.name}: ${r.message}
${r.stack}`;let e=toString.call(r),t=/\[object ([^\]]+)\]/.exec(e)?.[1];if(t===void 0)return e;if(t==="Object")try{return"Object("+JSON.stringify(r)+")"}catch{return"Object"}return t}}}function Pe(r,e){r=r>>>0;let t=v(),n=[];for(let i=r;i<r+4*e;i+=4)n.push(l.__wbindgen_externrefs.get(t.getUint32(i,!0)));return l.__externref_drop_slice(r,e),n}function Ce(r,e){return r=r>>>0,R().subarray(r/1,r/1+e)}var S=null;function v(){return(S===null||S.buffer.detached===!0||S.buffer.detached===void 0&&S.buffer!==l.memory.buffer)&&(S=new DataView(l.memory.buffer)),S}function m(r,e){return r=r>>>0,rt(R().subarray(r,r+e))}var F=null;function R(){return(F===null||F.byteLength===0)&&(F=new Uint8Array(l.memory.buffer)),F}function L(r,e){try{return r.apply(this,e)}catch(t){let n=nt(t);l.__wbindgen_exn_store(n)}}function b(r){return r==null}function se(r,e){let t=e(r.length*1,1)>>>0;return R().set(r,t/1),_=r.length,t}function x(r,e,t){if(t===void 0){let s=U.encode(r),d=e(s.length,1)>>>0;return R().subarray(d,d+s.length).set(s),_=s.length,d}let n=r.length,i=e(n,1)>>>0,o=R(),a=0;for(;a<n;a++){let s=r.charCodeAt(a);if(s>127)break;o[i+a]=s}if(a!==n){a!==0&&(r=r.slice(a)),i=t(i,n,n=a+r.length*3,1)>>>0;let s=R().subarray(i+a,i+n),d=U.encodeInto(r,s);a+=d.written,i=t(i,n,a,1)>>>0}return _=a,i}function u(r){let e=l.__wbindgen_externrefs.get(r);return l.__externref_table_dealloc(r),e}var G=new TextDecoder("utf-8",{ignoreBOM:!0});G.decode();var it=2146435072,oe=0;function rt(r){return oe+=r.length,oe>=it&&(G=new TextDecoder("utf-8",{ignoreBOM:!0}),G.decode(),oe=r.length),G.decode(r)}var U=new TextEncoder;"encodeInto"in U||(U.encodeInto=function(r,e){let t=U.encode(r);return e.set(t),{read:r.length,written:t.length}});var _=0,ot,st,l;function at(r,e){return st=r,l=r.exports,ot=e,S=null,F=null,l.__wbindgen_start(),l}async function lt(r,e){if(typeof Response=="function"&&r instanceof Response){if(!r.ok)throw new Error(`failed to fetch Wasm: ${r.status} ${r.statusText} fetching '${r.url}'`);if(typeof WebAssembly.instantiateStreaming=="function")try{return await WebAssembly.instantiateStreaming(r,e)}catch(i){if(t(r.type)&&r.headers.get("Content-Type")!=="application/wasm")console.warn("`WebAssembly.instantiateStreaming` failed because your server does not serve Wasm with `application/wasm` MIME type. Falling back to `WebAssembly.instantiate` which is slower. Original error:\n",i);else throw i}let n=await r.arrayBuffer();return await WebAssembly.instantiate(n,e)}else{let n=await WebAssembly.instantiate(r,e);return n instanceof WebAssembly.Instance?{instance:n,module:r}:n}function t(n){switch(n){case"basic":case"cors":case"default":return!0}return!1}}var B;async function Oe(r){return l!==void 0?l:(B===void 0&&(B=dt(r),B.catch(()=>{B=void 0})),B)}async function dt(r){r!==void 0&&(Object.getPrototypeOf(r)===Object.prototype?{module_or_path:r}=r:console.warn("using deprecated parameters for the initialization function; pass a single object instead"));let e=tt();(typeof r=="string"||typeof Request=="function"&&r instanceof Request||typeof URL=="function"&&r instanceof URL)&&(r=fetch(r));let{instance:t,module:n}=await lt(await r,e);return at(t,n)}var Re=30,ae,He=()=>document.getElementById("pram-mst-wasm")?.textContent;function le(){let r=He();return r?new URL(`data:application/wasm;base64,${r}`):new URL("pram-mst.wasm",import.meta.url)}function de(){return He()?new URL(import.meta.url):new URL("pram-mst.js",import.meta.url)}function N(){return ae??=Oe({module_or_path:le()}).then(ke,r=>{throw ae=void 0,new Error(`cannot load pram-mst.wasm, which has to be beside pram-mst.js on a web server (${r})`)}),ae}function ct(){let{port1:r,port2:e}=new MessageChannel;return e.postMessage(null),new Promise(t=>{r.onmessage=t}).then(()=>r.close())}async function q(r,e,t){let n=performance.now()+Re;for(;!e.aborted;){if(r())return!0;performance.now()>n&&(t(),await ct(),n=performance.now()+Re)}return!1}async function ze(r,e,t){if(!await q(()=>r.advance(),e,()=>t(r.progress()))||e.aborted)return void r.free();let i=r.finish();return await q(()=>i.plot(),e,()=>t(1))&&!e.aborted?i:void i.free()}var pt={n:"addVertex",l:"addLoop",Delete:"delete",Backspace:"delete",Escape:"deselect",ArrowLeft:{nudge:[-1,0]},ArrowRight:{nudge:[1,0]},ArrowUp:{nudge:[0,-1]},ArrowDown:{nudge:[0,1]}},ut=["addVertex","delete","undo","redo","clear"],ht={edges:"graph.txt",dot:"graph.dot",json:"graph.json"},mt=400,K=class{#e;#t;#r;#n;#i=0;#o;#s=!1;constructor(e,t,n,i){[this.#e,this.#t,this.#r,this.#n]=[e,t,n,i],t("edit-button").addEventListener("click",()=>this.isOpen?this.close():this.#a()),t("editor-done").addEventListener("click",()=>this.close());for(let d of ut)t(d).addEventListener("click",()=>this.#l(d));let[o,a,s]=[t("label"),t("editor-text"),t("save")];o.addEventListener("input",()=>this.#l({label:o.value})),o.addEventListener("keydown",({key:d})=>["Enter","Escape"].includes(d)&&e.focus({preventScroll:!0})),a.addEventListener("input",()=>{clearTimeout(this.#o),this.#o=setTimeout(()=>this.#c(),mt)}),a.addEventListener("blur",()=>this.#o!==void 0&&this.#c()),s.addEventListener("change",()=>{let d=s.value;i.editor&&W(ht[d],[i.editor.save(d)]),s.selectedIndex=0})}get isOpen(){return this.#n.editor!==void 0}close(){this.isOpen&&(this.#o!==void 0&&this.#c(),this.#n.editor?.free(),this.#n.editor=void 0,this.#d(),this.#r.refresh())}press({key:e,ctrlKey:t,metaKey:n,shiftKey:i}){let a=t||n?{z:i?"redo":"undo",y:"redo"}[e.toLowerCase()]:pt[e];return e==="F2"?this.#t("label").select():a&&this.#l(a),e==="F2"||a!==void 0}sync(e){let[t,n]=[this.#n.editor,this.#t];if(!t)return;let{revision:i,text:o,hint:a,field:s,canUndo:d,canRedo:p}=t.state(),[c,h]=[n("label"),i!==this.#i];n("editor-hint").textContent=a,n("label-name").textContent=s?.[0]??"Name",c.disabled=n("delete").disabled=!s,[n("undo").disabled,n("redo").disabled]=[!d,!p],e!=="label"&&(c.value=s?.[1]??""),e!=="text"&&(h||!this.#s)&&(n("editor-text").value=o,[n("editor-error").textContent,this.#s]=["",!1]),h&&!e&&s?.[0]==="Weight"&&c.select(),this.#i=i,h&&this.#r.adopt(t.link()).catch(()=>{}),this.#n.repaint()}#a(){let e=this.#r.run()?.viewer;e&&(this.#n.editor=new H(e),this.#i=0,this.#d(),this.sync(),this.#e.focus({preventScroll:!0}))}#d(){this.#t("player").classList.toggle("editing",this.isOpen),this.#t("edit-button").ariaPressed=String(this.isOpen),this.#n.repaint()}#c(){clearTimeout(this.#o),this.#o=void 0,this.#s=!this.#l({text:this.#t("editor-text").value})}#l(e){try{this.#n.editor?.edit(e)}catch(t){return this.#t("editor-error").textContent=k(t),!1}return this.#t("editor-error").textContent="",this.sync(typeof e=="object"?["label","text"].find(t=>t in e):void 0),!0}};var I=["algorithm","example","graph","src","weight","model","seed","params","set","tree"],ce=["step","at","range","tree","positions"];function D(r,e){return Object.fromEntries(e.map(t=>[t,r.getAttribute(t)]))}function Ne(r,e){for(let[t,n]of Object.entries(e))n===null?r.removeAttribute(t):r.setAttribute(t,n)}var Ie=r=>r.querySelector('script[type="text/plain"]')?.textContent;function J(r){return r.hasAttribute("graph")||r.hasAttribute("src")||Ie(r)!==void 0}function $(r,e){let t=r.getAttribute("example");if(t||t===null&&J(r))return;let n=e.algorithms.find(({name:o})=>o===(r.getAttribute("algorithm")??"boruvka"));return ce.some(o=>r.hasAttribute(o))?n?.exampleOfOldAddresses:n?.examples[0]}async function pe(r){return new Uint8Array(await r.slice(0,Te()+1).arrayBuffer())}async function ft(r,{graph:e,src:t,weight:n},i){if(e!=null)return w.ofLink(e);if(t==null)return w.read(new TextEncoder().encode(Ie(r)),n);let o=await fetch(t,{signal:i}).catch(a=>new Error(k(a)));if(o instanceof Error||!o.ok)throw new Error(`cannot fetch ${t}: ${o instanceof Error?o.message:`status ${o.status}`}`);return w.read(await pe(await o.blob()),n)}async function je(r,e,t,n){let i={...e,algorithm:e.algorithm??"boruvka"};if(e.example!=null||!J(r))return[P.ofExample(i,e.example||t)];let o=await ft(r,e,n);try{return[P.ofGraph(i,o),e.graph??o.link()]}finally{o.free()}}var Y=class{#e;#t;#r;constructor(e,t,n){[this.#e,this.#t]=[t,n];let[i,o]=[t("graph-file"),t("graph-text")],a=d=>t(d).valueAsNumber;t("graph-button").addEventListener("click",()=>t("graph-dialog").showModal()),t("graph-run").addEventListener("click",()=>this.#n()),t("graph-pick").addEventListener("click",()=>i.click()),t("graph-weight").addEventListener("change",()=>this.#n(this.#r,t("graph-weight").value)),t("generator").addEventListener("submit",d=>{d.preventDefault(),this.#o(async()=>w.generate(t("family").value,a("family-size"),a("family-seed")))}),i.addEventListener("change",async()=>{i.files?.[0]&&await this.#n(i.files[0]),i.value=""});let s=(d,p)=>{let[c,h]=[p?.files[0],p?.getData("text/plain")],f=d.composedPath().some(y=>y instanceof Element&&y.matches("input, textarea"));!t("graph-button").checkVisibility()||!(c||h&&!f)||(d.preventDefault(),c||(o.value=h??""),this.#n(c))};e.addEventListener("dragover",d=>t("graph-button").checkVisibility()&&d.preventDefault()),e.addEventListener("drop",d=>s(d,d.dataTransfer)),e.addEventListener("paste",d=>s(d,d.clipboardData))}offer({families:e}){let t=this.#e("family");t.length===0&&t.append(...e.map(([n,i])=>new Option(`${n}: ${i}`,n)))}#n(e,t){let n=this.#e("graph-text");return this.#r=e,this.#o(async()=>{try{let i=w.read(await pe(e??new Blob([n.value])),t);return this.#i(i.columns(),t),i}catch(i){throw this.#i(i.columns??[]),e||gt(n,Number(/^line (\d+):/.exec(k(i))?.[1])),e?new Error(`${e.name}: ${k(i)}`):i}})}#i(e,t){let n=Object.assign(new Option("Choose\u2026","",!0,!0),{disabled:!0});this.#e("graph-weight").replaceChildren(n,...e.map(i=>new Option(i,i,!1,i===t))),this.#e("graph-columns").hidden=e.length===0}async#o(e){let t=this.#e("graph-dialog");this.#e("graph-error").textContent="";try{let n=await N().then(e);t.close(),await this.#t(n)}catch(n){this.#e("graph-error").textContent=k(n),t.open||t.showModal()}}};function gt(r,e){let t=r.value.split(`
`),n=t.slice(0,e-1).reduce((i,o)=>i+o.length+1,0);r.setSelectionRange(n,n+(t[e-1]?.length??0)),r.focus()}var bt={ArrowRight:"next",PageDown:"next",ArrowLeft:"previous",PageUp:"previous",ArrowDown:"into",ArrowUp:"out",Home:"start",End:"end",Escape:"deselect"},_t={"?":"help-button",f:"present",t:"words-button"};function Be(r,e,t,{togglePlay:n,surfaces:i,editor:o}){function a(c,h){let{key:f}=c,[y,E,M]=[bt[f],_t[f],",.<>".indexOf(f)];if(o.isOpen&&o.press(c))return!0;if(c.ctrlKey||c.metaKey||c.altKey)return!1;if(M>=0)i.rove(M<2?"stage":"memory",M%2===0?-1:1);else if(f==="Enter"&&h===r)i.click();else if(f==="Escape"&&r.hasAttribute("presenting"))e("present").click();else if(y)t(y);else if(E)e(E).click();else if(f===" "&&!h.matches("button, summary"))n();else return!1;return!0}r.addEventListener("keydown",c=>{let[h]=c.composedPath();if(!(h instanceof Element))return;if(h.matches("input, select, textarea")&&!c.key.startsWith("Page")||h.closest("dialog"))return c.stopPropagation();a(c,h)&&(c.preventDefault(),c.stopPropagation())});let s=!1,d=({target:c})=>{c instanceof Element&&c.closest("button, select")&&!c.closest("dialog")&&s&&!r.shadowRoot?.querySelector("dialog[open]")&&r.focus({preventScroll:!0})},p=e("player");for(let c of["pointerdown","keydown"])p.addEventListener(c,()=>{s=c==="pointerdown"});p.addEventListener("change",d),p.addEventListener("click",c=>c.target instanceof Element&&c.target.closest("button")&&d(c));for(let c of p.querySelectorAll("dialog"))c.addEventListener("close",()=>s&&!c.open&&r.focus({preventScroll:!0}))}var ue="",Z=class{#e;#t;#r;constructor(e,t,n){this.#e=e,this.#t=t;let i=(o,a)=>{t(o).addEventListener("change",()=>{n(),a(t(o).value)})};i("algorithm",o=>{let a=this.#n(o)?.examples??[],s=e.getAttribute("example");s!==null&&!a.includes(s)&&e.setAttribute("example",a[0]??"");for(let d of["model","set","tree","range","step","at","positions"])e.removeAttribute(d);e.setAttribute("algorithm",o)}),i("example",o=>{for(let a of["set","tree"])e.removeAttribute(a);o===ue?e.removeAttribute("example"):e.setAttribute("example",o)});for(let o of["model","seed"])i(o,a=>e.setAttribute(o,a));i("params",o=>{e.removeAttribute("set"),e.setAttribute("params",o)}),t("coins").addEventListener("click",()=>{e.setAttribute("seed",String((Number(e.getAttribute("seed"))+1)%2**32))}),t("theme").addEventListener("click",()=>{e.setAttribute("theme",getComputedStyle(t("player")).colorScheme==="dark"?"light":"dark")});for(let o of["settings","help"])t(`${o}-button`).addEventListener("click",()=>t(`${o}-dialog`).showModal())}show(e,t){this.#r=e;let n=(h,f)=>{let y=e.algorithms.filter(E=>E.buildingBlock===f);return g("optgroup",{label:h},...y.map(({title:E,name:M})=>new Option(E,M)))},i=this.#n(t?.algorithm??this.#e.getAttribute("algorithm")??"boruvka");this.#i("algorithm",[n("Algorithms",!1),n("Building blocks",!0)],i?.name);let o=i?.examples.map((h,f)=>new Option(i.exampleTitles[f],h))??[],[a,s]=[this.#e.getAttribute("example"),J(this.#e)];s&&o.push(new Option("Your graph",ue));let d=s&&a===null?ue:a||$(this.#e,e);this.#i("example",o,d);let p=e.models.map(({name:h,title:f,rule:y})=>g("option",{value:h,title:y},f));this.#i("model",p,t?.model);let c=e.models.flatMap(({title:h,rule:f})=>[g("dt",{},h),g("dd",{},f)]);this.#t("rules").replaceChildren(...c),this.#t("params").value=t?.params??"classroom",this.#t("seed").value=this.#e.getAttribute("seed")??"0",this.#o(i?.settings??[],t?.settings??[])}#n(e){return this.#r?.algorithms.find(t=>t.name===e)}#i(e,t,n){let i=this.#t(e);i.replaceChildren(...t),i.value=n??""}#o(e,t){let n=this.#t("settings"),i=JSON.stringify(e);n.dataset.signature!==i&&n.replaceChildren(...e.map(o=>this.#s(o))),n.dataset.signature=i;for(let o of n.querySelectorAll("[name]"))o.value=t.find(a=>a.startsWith(`${o.name}=`))?.slice(o.name.length+1)??""}#s({name:e,about:t,choices:n,min:i,max:o}){let a=n?g("select",{name:e},...n.map(s=>new Option(s))):g("input",{name:e,type:"number",required:!0,min:String(i),max:String(o)});return a.addEventListener("change",()=>{if(!a.reportValidity())return;let d=(this.#e.getAttribute("set")?.split(/\s+/)??[]).filter(p=>!p.startsWith(`${e}=`));this.#e.setAttribute("set",[...d,`${e}=${a.value}`].join(" "))}),g("label",{},e,a,g("small",{},t))}};var wt="Click a processor to follow it, or a cell to find the steps that write it.",yt={line:"M2 7h22",arrow:"M2 7h21m-5-4 5 4-5 4",ring:"M7.5 7a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0",disc:"M7 7a6 6 0 1 0 12 0a6 6 0 1 0-12 0",dot:"M9.5 7a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",area:"M7 1h12a6 6 0 0 1 0 12H7A6 6 0 0 1 7 1",badge:"M3 1h20v12H3z",triangle:"M13 1l7 12H6z"},X=class{#e;#t;#r;#n="";constructor(e,t,n){[this.#e,this.#t]=[e,t];let i=a=>{let s=a instanceof HTMLElement?a.dataset.mention:void 0;t()?.pointAtMention(s===void 0?void 0:Number(s)),n()};e("narration").addEventListener("pointerover",({target:a})=>i(a)),e("narration").addEventListener("pointerleave",()=>i(null));let o=a=>{let s=a.target;s instanceof HTMLElement&&s.matches(".term")&&(a.preventDefault(),a.stopPropagation(),this.#i(s.ariaExpanded==="true"?void 0:s))};e("narration").addEventListener("click",o),e("narration").addEventListener("keydown",a=>["Enter"," "].includes(a.key)&&o(a)),e("definition").addEventListener("click",()=>this.#i(void 0))}show(e){let t=JSON.stringify([e.what,e.because])!==JSON.stringify([this.#r?.what,this.#r?.because]);if(this.#r=e,t){let n=e.because.length>0?[" ",g("b",{},"Why:")," ",...e.because.map(Fe)]:[];this.#e("what").replaceChildren(...e.what.map(Fe)),this.#e("because").replaceChildren(...n),this.#i(void 0)}this.showPointing()}showPointing(){let e=this.#t()?.pointing();for(let t of this.#e("narration").querySelectorAll("[data-mention]"))t.classList.toggle("lit",e?.mentions.includes(Number(t.dataset.mention))===!0);this.#e("inspection").textContent=this.#r?.inspection??e?.meaning??this.#r?.meanings??wt}showLegend(){let e=this.#t()?.legend()??[],t=JSON.stringify(e);t!==this.#n&&(this.#n=t,this.#e("marks").replaceChildren(...e.map(n=>g("li",{},vt(n),n.meaning))))}#i(e){for(let t of this.#e("narration").querySelectorAll(".term"))t.ariaExpanded=String(t===e);this.#e("definition").hidden=e===void 0,this.#e("definition").replaceChildren(...e?[g("b",{},`${e.textContent}: `),e.title]:[])}};function Fe({text:r,definition:e,mention:t,tone:n}){if(e!==null)return g("span",{role:"button",tabIndex:0,className:"term",title:e},r);if(n===null)return r;let i=g("span",{className:`mention tone-${n}`},r);return i.classList.toggle("short",r.length<=24),i.dataset.mention=String(t),i}function vt({form:r,tone:e,width:t,dash:n}){let[i,o]=["svg","path"].map(a=>document.createElementNS("http://www.w3.org/2000/svg",a));return i.setAttribute("viewBox","0 0 26 14"),i.setAttribute("class",`${r} tone-${e}`),i.ariaHidden="true",o.setAttribute("d",yt[r]),o.setAttribute("stroke-width",String(r==="ring"?t*.7:t)),n&&o.setAttribute("stroke-dasharray",n.join(" ")),i.append(o),i}var Q=class{#e;constructor(e,t){this.#e=e,e("cancel").addEventListener("click",()=>{t(),this.tell("Cancelled.")}),e("dismiss").addEventListener("click",()=>this.clear())}tell(e){this.#t("remark",e)}warn(e){this.#t("error",e)}progress(e,t){this.#t("progress",e),this.#e("progress").value=t}clear(){this.#e("notice").hidden=!0}#t(e,t){Object.assign(this.#e("notice"),{className:e,hidden:!1}),this.#e("notice-text").textContent!==t&&(this.#e("notice-text").textContent=t)}};var Ue={story:1300,steps:550,cycles:400},xt={story:22,steps:6,cycles:6},Et=1200,ee=class{#e;#t;#r;#n;#i;#o=!0;constructor(e,t,n,i){[this.#e,this.#t,this.#r,this.#n]=[e,t,n,i],t("play").addEventListener("click",()=>this.toggle())}autoplay(){this.#e.hasAttribute("autoplay")&&this.#d(Et)}setVisible(e){this.#o=e}play(){this.#i===void 0&&this.#a()}pause(){this.#d(void 0)}toggle(){this.#i===void 0?this.play():this.pause()}motionMs(){return matchMedia("(prefers-reduced-motion: reduce)").matches?0:Ue[this.#r()?.detail??"story"]/this.#s()}#s(){return Number(this.#t("speed").value)}#a(){this.#d(250);let e=this.#i;if(!this.#o&&this.#e.hasAttribute("autoplay"))return;this.#n(this.#r()?.atEnd?"start":"next");let t=this.#r();if(!t||this.#i!==e)return;let n=xt[t.detail]*t.narration.length,i=t.quiz!==null||t.atEnd&&!this.#e.hasAttribute("loop");this.#d(i?void 0:(Ue[t.detail]+n)/this.#s())}#d(e){clearTimeout(this.#i),this.#i=e===void 0?void 0:setTimeout(()=>this.#a(),e),this.#t("play").classList.toggle("playing",e!==void 0),this.#t("narration").ariaLive=e!==void 0&&this.#e.hasAttribute("autoplay")?"off":"polite",this.#t("play-label").textContent=e===void 0?"Play":"Pause"}};var De=`<svg id="icons" aria-hidden="true">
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
      <button type="button" id="yes" class="primary" hidden>Yes</button>
      <button type="button" id="no" class="primary" hidden>No</button>
      <button type="button" id="check" class="primary" hidden>Check</button>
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
    <div id="controls" data-panel="controls">
      <div id="transport" class="row">
        <button type="button" id="start" aria-label="To the start" title="To the start (Home)"><svg aria-hidden="true"><use href="#icon-start" /></svg></button>
        <button type="button" id="previous"><svg aria-hidden="true"><use href="#icon-back" /></svg>Back</button>
        <button type="button" id="play"><svg aria-hidden="true" class="go"><use href="#icon-right" /></svg><svg aria-hidden="true" class="stop"><use href="#icon-pause" /></svg><span id="play-label">Play</span></button>
        <button type="button" id="next" class="primary">Next<svg aria-hidden="true"><use href="#icon-on" /></svg></button>
        <span id="press"></span>
      </div>
      <div id="depth" class="row">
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
      Type one edge on each line: two vertices and a weight. Or paste, drop or open a file: CSV, a matrix, DIMACS, Matrix
      Market, DOT, GraphML, GML, Pajek, JSON or TSPLIB. To draw a graph, use Edit.
    </p>
    <textarea id="graph-text" rows="9" aria-label="Edge list" spellcheck="false" placeholder="Oslo Bergen 463&#10;Oslo Trondheim 494&#10;Bergen Trondheim 698"></textarea>
    <p id="graph-error" role="alert"></p>
    <label id="graph-columns" hidden>The weight is <select id="graph-weight"></select></label>
    <div class="row">
      <button type="button" id="graph-pick">Open a file\u2026</button>
      <input id="graph-file" type="file" hidden />
      <span class="spacer"></span>
      <button type="button" id="graph-run" class="primary">Run on this graph</button>
    </div>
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
      <select id="params"><option value="classroom">classroom</option><option value="paper">paper</option></select>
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
`;function $e(r,e){let t=n=>{r.toggleAttribute("presenting",n),e("present").ariaPressed=String(n),r.focus({preventScroll:!0})};e("present").addEventListener("click",()=>{let n=!r.hasAttribute("presenting");t(n),n?r.requestFullscreen?.().catch(()=>{}):r.matches(":fullscreen")&&document.exitFullscreen()}),r.addEventListener("fullscreenchange",()=>t(r.matches(":fullscreen")))}var Tt=8e3,Mt=500*2**20,te=class{#e;#t;#r;#n;#i;constructor(e,t,n,i){[this.#e,this.#t,this.#n,this.#r]=[e,t,n,i],t("share-button").addEventListener("click",()=>this.#s());for(let s of["link","snippet"])t(`copy-${s}`).addEventListener("click",()=>this.#a(s));let o=()=>getComputedStyle(t("player")).colorScheme==="dark",a={html:()=>this.#d(),svg:async s=>[Le(s,o())],tex:async s=>[Se(s)],png:()=>this.#c(),jsonl:s=>this.#l(s,A.trace(s)),"handout.html":s=>this.#l(s,A.handout())};t("exports").addEventListener("click",async({target:s})=>{let d=n.run();if(!(s instanceof HTMLButtonElement)||!d)return;t("share-dialog").close();let p=await a[s.value]?.(d.viewer).catch(n.fail);p&&W(`${d.about.algorithm}.${s.value}`,p)})}cancel(){this.#i?.abort()}#o(){let{example:e,...t}=this.#e.state,n=i=>this.#t(i).value;return Object.entries({algorithm:n("algorithm"),...!t.graph&&{example:e||n("example")},...t})}#s(){let[e,t,n]=[this.#o(),de(),this.#t];if(n("addresses").hidden=t.protocol==="data:",!n("addresses").hidden){let o=`${this.#e.hasAttribute("data-page")?location.href.split("#")[0]:new URL("index.html",t).href}#${new URLSearchParams(e)}`,a=p=>p.replaceAll("&","&amp;").replaceAll('"',"&quot;").replaceAll("<","&lt;"),s=e.map(([p,c])=>` ${p}="${a(c)}"`).join("");n("link").value=o,n("snippet").value=`<script type="module" src="${a(t.href)}"><\/script>
<pram-mst${s}></pram-mst>`;let d=[o.length>Tt&&`The link has ${o.length.toLocaleString("en")} characters, and some programs will cut it short.`,["127.0.0.1","localhost"].includes(t.hostname)&&"This address works only on your computer. For others, put pkg/ on a web host, or save the web page."];n("share-note").textContent=d.filter(Boolean).join(" ")}n("share-dialog").showModal()}async#a(e){let t=this.#t(e);t.select();let n=await navigator.clipboard?.writeText(t.value).then(()=>!0,()=>!1);this.#t("share-note").textContent=n?"Copied.":"It is selected: press Ctrl+C or \u2318C to copy it."}async#d(){let e=async i=>{let o=await fetch(i);if(!o.ok)throw new Error(`cannot fetch ${i}: status ${o.status}`);return new Uint8Array(await o.arrayBuffer())},[t,n]=[this.#n.run()?.about.title??"",this.#o()];return[Me(await e(de()),await e(le()),t,n)]}async#c(){let e=this.#t("stage"),t=new OffscreenCanvas(e.width,e.height),n=t.getContext("2d");if(!n)throw new Error("this browser cannot make a PNG");return n.fillStyle=getComputedStyle(this.#t("stage-panel")).backgroundColor,n.fillRect(0,0,t.width,t.height),n.drawImage(e,0,0),[await t.convertToBlob()]}async#l(e,t){let[n,i]=[new AbortController,[]],o=0;this.cancel(),this.#i=n;let s=await q(()=>{if(this.#n.run()?.viewer!==e)throw new Error("the run has changed, so the file was not saved");let d=t.take(e);if(o+=d?.length??0,o>Mt)throw new Error("this file would be larger than 500 MB; `pram-mst run --trace` has no such limit");return d&&i.push(new Blob([d])),!d},n.signal,()=>this.#r.progress("Writing the file\u2026",t.progress())).finally(()=>t.free());return s&&this.#r.clear(),s?i:void 0}};var We=`/* The colours match src/scene/color.rs. Lengths are in em, so that everything grows with the screen. */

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
`;var Ve=`/* Dialogs */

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
`;var Ge=`/* Controls and timeline */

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
`;var qe=`/* Editing: the editor takes the place of the pseudocode, and the stage that of the memory. */

#editor-panel,
#editor-hint,
#player.editing
  :is(
    #code-panel,
    #memory-panel,
    #narration,
    #views,
    #unpin,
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
`;var Ke=`/* Narration and legend */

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
`;var Je=`/* In a narrow place the panels stack and the page scrolls, but the narration, the picture and Next stay together. */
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
  #stage-tools,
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
    height: 29em;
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
`;var Ye=`/* Notices */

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
`;var Ze=We+Ke+Ye+Ge+Ve+qe+Je;function me(r,e,t){let n=new Map,i=0;r.addEventListener("pointerdown",a=>{if(a.button!==0)return;let s=e(a);r.setPointerCapture(a.pointerId),n.set(a.pointerId,s),i=n.size===1?0:4,t.point(n.size===1?s:void 0),t.press?.(s)}),r.addEventListener("pointermove",a=>{let[s,d]=[e(a),n.get(a.pointerId)];if(!d)return t.point(s);i=Math.max(i,he(s,d)),i>=4&&n.set(a.pointerId,s);let p=[...n].find(([c])=>c!==a.pointerId)?.[1];p?t.zoom?.(he(s,p)/Math.max(he(d,p),1),p):i>=4&&t.drag({x:s.x-d.x,y:s.y-d.y},s)}),r.addEventListener("pointerup",a=>n.delete(a.pointerId)&&(i<4?t.click:t.drop)?.()),r.addEventListener("pointercancel",a=>n.delete(a.pointerId)),r.addEventListener("pointerleave",()=>t.point(void 0));let o=a=>{let s=a.ctrlKey||r.getRootNode().host.matches(":focus-within");if(!t.zoom||!s)return;a.preventDefault();let d=a.deltaY*(a.deltaMode===WheelEvent.DOM_DELTA_PIXEL?1:30);t.zoom(Math.exp(-Math.max(-150,Math.min(d,150))/400),e(a))};r.addEventListener("wheel",o,{passive:!1})}function he(r,e){return Math.hypot(r.x-e.x,r.y-e.y)}var fe=["stage","memory","timeline"],Ht=14,zt=.55,ne=class{#e;#t;#r;#n;#i;editor;#o;#s;#a=!0;#d={start:0,ms:0};#c;constructor(e,t,n,i,o){[this.#e,this.#t,this.#r,this.#n]=[e,n,i,o],this.#b("stage"),this.#b("memory"),this.#u(t);let a=new ResizeObserver(()=>this.repaint());for(let s of fe)a.observe(e(s))}watchScreen(e){matchMedia("(prefers-color-scheme: dark)").addEventListener("change",()=>this.repaint(),{signal:e});let t=()=>{this.repaint(),matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change",t,{signal:e,once:!0})};t()}open(e){if(this.#i=e,!e)for(let t of[...fe,"preview"])this.#e(t).width=0;this.animate(0)}rove(e,t){this.#o=e,this.#e("spoken").textContent=this.#l(e)?.rove(e,t)??"",this.#r.pointed(),this.repaint()}click(e=this.#o??"stage"){try{this.#l(e)?.click()}catch(t){this.#n(t)}this.repaint(),this.#t()}#l(e){return e==="stage"&&this.editor||this.#i}animate(e){this.#d={start:performance.now(),ms:e},this.#a=!0,this.#f()}repaint(){this.#a=!0,this.#m()}#m(){this.#s??=requestAnimationFrame(()=>{this.#s=void 0,this.#f()})}#f(){let e=this.#i;if(!e)return;let{start:t,ms:n}=this.#d,i=n>0?Math.min((performance.now()-t)/n,1):1,o=getComputedStyle(this.#e("player")).colorScheme==="dark";for(let s of fe.filter(d=>this.#a||e.isMoving(d)))this.#g(s,this.#p(),(d,p,c)=>this.#l(s)?.paint(s,d,p,c,o,i));let a=this.#c;this.#e("preview-box").hidden=a===void 0,a!==void 0&&(this.#e("preview-box").style.setProperty("--at",String(a)),this.#g("preview",this.#p()*zt,(s,d,p)=>{this.#e("preview-caption").textContent=e.preview(a,s,d,p,o)})),this.#a&&this.#r.painted(),this.#a=!1,i<1&&this.#m()}#p(){return Number.parseFloat(getComputedStyle(this.#e("player")).fontSize)/Ht}#g(e,t,n){let i=this.#e(e),{clientWidth:o,clientHeight:a}=i,s=i.getContext("2d");if(!s||o===0||a===0)return;let d=devicePixelRatio*Math.min(Math.max(Math.round(10*i.getBoundingClientRect().width/o)/10,1),3),[p,c]=[Math.round(o*d),Math.round(a*d)];(i.width!==p||i.height!==c)&&Object.assign(i,{width:p,height:c}),s.setTransform(t*p/o,0,0,t*c/a,0,0),s.direction="ltr",n(s,o/t,a/t)}#b(e){let t=this.#e(e),n=s=>{let d=this.#l(e);d&&s(d),this.repaint()},i=(s,{x:d,y:p})=>n(c=>c.zoom(e,s,d,p)),o=(s,d)=>({x:s/this.#p(),y:d/this.#p()});me(t,s=>o(s.offsetX,s.offsetY),{point:s=>{this.#l(e)?.point(e,s?.x,s?.y)&&(this.repaint(),this.#r.pointed()),t.style.cursor=this.#l(e)?.cursor()??""},click:()=>this.click(e),drag:s=>n(d=>d.drag(e,s.x,s.y)),drop:this.#t,zoom:i});let a=()=>o(t.clientWidth/2,t.clientHeight/2);this.#e(`${e}-in`).addEventListener("click",()=>i(1.6,a())),this.#e(`${e}-out`).addEventListener("click",()=>i(1/1.6,a())),this.#e(`${e}-fit`).addEventListener("click",()=>n(s=>s.fit(e)))}#u(e){let t=this.#e("timeline"),n=({x:o})=>Math.min(Math.max((o-2)/(t.clientWidth-4),0),1),i=o=>{this.#c=void 0,e({scrub:n(o)})};me(t,o=>({x:o.offsetX,y:o.offsetY}),{point:o=>{this.#c=o&&n(o),this.repaint()},press:i,drag:(o,a)=>i(a)})}};var ie=class{notice;playback;surfaces;menus;#e;#t;#r;#n;#i;#o;#s;#a;constructor(e,t){let n=e.attachShadow({mode:"open"});n.innerHTML=`<style>${Ze}</style>${De}`;let i=_e(n),o=a=>this.steer(a);[this.#e,this.#t,this.#r]=[e,t,i],this.notice=new Q(i,()=>{this.#a.cancel(),t.cancel()}),this.playback=new ee(e,i,()=>t.run()?.frame,t.go),this.surfaces=new ne(i,o,()=>this.#o.isOpen?this.#o.sync():t.refresh(),{pointed:()=>this.#i.showPointing(),painted:()=>this.#i.showLegend()},t.fail),this.#i=new X(i,()=>t.run()?.viewer,()=>this.surfaces.repaint()),this.#n=new V(e,i,o,t.run),this.#o=new K(e,i,t,this.surfaces),this.#s=new Y(e,i,a=>this.adopt(a)),this.#a=new te(e,i,t,this.notice),this.menus=new Z(e,i,()=>this.#o.close()),$e(e,i),Be(e,i,o,{togglePlay:()=>this.playback.toggle(),surfaces:this.surfaces,editor:this.#o})}connect(e,t){let n=this.#e,i={tabindex:"0",role:"group","aria-label":"PRAM player","data-prevent-swipe":""};for(let[a,s]of Object.entries(i))n.hasAttribute(a)||n.setAttribute(a,s);n.hasAttribute("data-focus")&&n.focus({preventScroll:!0});let o=new IntersectionObserver(a=>{let s=a.at(-1)?.isIntersecting===!0;s&&t(),this.playback.setVisible(s),this.surfaces.repaint()});o.observe(n),e.addEventListener("abort",()=>o.disconnect()),this.surfaces.watchScreen(e)}async adopt(e){let[t,n]=[e.link(),e.summary()];e.free(),this.#o.close(),await this.#t.adopt(t),this.#t.run()?.link===t&&this.notice.tell(n)}open(e,{viewer:t,about:n}){this.notice.clear(),this.menus.show(e,n),this.#s.offer(e),this.#n.open(n),this.surfaces.open(t),this.playback.autoplay()}close(){this.playback.pause(),this.#a.cancel(),this.#o.close(),this.surfaces.open(void 0)}show(e){this.#n.show(e),this.#i.show(e)}steer(e){typeof e=="object"&&("pin"in e||"lane"in e||"detail"in e)||this.playback.pause(),this.#o.close(),this.#t.go(e)}animate(e){this.surfaces.animate(typeof e=="object"&&("scrub"in e||"time"in e)?0:this.playback.motionMs())}restyle(e){let t=this.#e.getAttribute("panels")?.split(/[\s,]+/);for(let n of this.#r("player").querySelectorAll("[data-panel]"))n.hidden=t!==void 0&&!n.dataset.panel?.split(" ").some(i=>t.includes(i));e==="autoplay"&&this.#t.run()&&this.playback.autoplay(),this.surfaces.repaint()}};var ge=["range","predict","view","positions"],Nt=["step","at","detail"],be=["panels","theme","autoplay","loop"],re=class extends HTMLElement{static observedAttributes=[...I,...ge,...Nt,...be];#e=new ie(this,{run:()=>this.#t,go:e=>this.#M(e),refresh:()=>this.#v(),adopt:e=>this.#b(e),cancel:()=>this.#k(),fail:e=>this.#h(e)});#t;#r;#n=Promise.resolve();#i;#o;#s=!1;#a={};#d=!1;#c;#l=0;get ready(){return this.#p(),this.#n}get step(){return this.#t?.frame.step??0}set step(e){this.seek(e).catch(t=>this.#h(t))}get time(){return this.#t?.frame.cost.time??0}get steps(){return this.#t?.about.steps??0}get result(){return this.#t?.viewer.result()??null}get state(){let e=this.#t,t={...e?.attributes??D(this,I),...D(this,["detail","range","predict",...be]),...e?.impliedExample&&e.impliedExample!==this.#m()&&{example:e.impliedExample},...e&&{graph:e.link,src:null,weight:null,step:e.frame.step||null},...e?.viewer.bookmark()};return Object.fromEntries(Object.entries(t).flatMap(([n,i])=>i==null?[]:[[n,String(i)]]))}async load(e){let t=this.#n,n=N().then(()=>this.#e.adopt(w.read(new TextEncoder().encode(e))));this.#n=n.catch(()=>t),this.#n.catch(()=>{}),await n.catch(i=>{throw this.#h(i),i})}async seek(e){if(Number.isNaN(Number(e)))throw new RangeError(`the step \`${e}\` is not a number`);await this.#w({step:Math.min(Math.max(Math.trunc(e),0),2**31)})}seekTime(e){return this.#w({time:Math.min(Math.max(Math.trunc(e)||0,0),Number.MAX_SAFE_INTEGER)})}next(){return this.#w("next")}previous(){return this.#w("previous")}play(){this.#p(),this.#e.playback.play()}pause(){this.#e.playback.pause()}connectedCallback(){this.#o=new AbortController,this.#e.connect(this.#o.signal,()=>this.#p()),this.#s&&I.some(e=>this.getAttribute(e)!==this.#t?.attributes[e])&&this.#u()}disconnectedCallback(){this.#o?.abort(),queueMicrotask(()=>this.isConnected||this.#g())}attributeChangedCallback(e,t,n){this.#d||t===n&&e!=="step"||(I.includes(e)?(e==="src"&&this.#t&&this.#_({graph:null,example:null}),this.#s&&this.isConnected&&this.#u()):be.includes(e)?(this.#e.restyle(e),this.#y("statechange")):(this.#a[e]=n,ce.includes(e)&&this.#f()?this.#u():this.#i||this.#x()))}#m(){return this.#r?.algorithms.find(({name:e})=>e===this.#t?.about.algorithm)?.exampleOfOldAddresses}#f(){let e=this.#r&&$(this,this.#r);return this.#s&&this.isConnected&&e!==void 0&&e!==this.#c}#p(){this.#s||!this.isConnected||(this.#s=!0,this.#u())}#g(){this.#i?.abort(),this.#t&&(this.#a={...this.#a,step:String(this.step)}),this.#e.close(),this.#t?.viewer.free(),this.#t=this.#i=void 0,this.#s=!1}#b(e){return this.#_({graph:e,example:null,tree:null,positions:null}),this.#s=!0,this.#u(),this.#n}#u(){this.#i?.abort();let e=new AbortController;this.#i=e,this.#n=this.#E(e.signal).then(()=>this.#i&&this.#i!==e?this.#n:void 0,t=>{if(e.signal.aborted)return this.#i?this.#n:void 0;throw this.#i=void 0,this.#h(t),t}),this.#n.catch(()=>{})}async#E(e){let t=await N();if(e.aborted)return;this.#t||this.#e.menus.show(t);let n=D(this,I),i=$(this,t);[this.#r,this.#c]=[t,i];let[o,a]=await je(this,n,i,e);this.#t&&this.pause();let s=await ze(o,e,h=>this.#e.notice.progress("Recording the run\u2026",h));if(!s)return;let d=this.#t,c=d?.link===a&&d?.attributes.example===n.example&&d?.impliedExample===i&&d?.about.algorithm===s.about().algorithm?d?.viewer.bookmark()?.positions:null;this.#a={...D(this,d?["range","predict"]:ge),...c&&{positions:c},...this.#a},this.#i=void 0,this.#t={viewer:s,about:s.about(),frame:s.frame(),attributes:n,impliedExample:i,link:a},this.#e.open(t,this.#t),d?.viewer.free(),this.#x()}#k(){let e=this.#t;this.#i?.abort(),this.#i=void 0,e&&(this.#_(e.attributes),N().then(t=>this.#e.menus.show(t,e.about)))}#_(e){this.#d=!0,Ne(this,e),this.#d=!1}#x(){let e=this.#t?.viewer;if(!e)return;let{step:t,at:n,...i}=this.#a;this.#a={};let o=ge.filter(a=>a in i).map(a=>()=>e.set(a,i[a]));for(let a of[...o,()=>this.#T(e,t,n)])try{a()}catch(s){this.#h(s)}this.#v(),this.#e.surfaces.repaint()}#T(e,t,n){let i=this.getAttribute("detail")??"story",o=j.find(a=>a===i);if(!o)throw new Error(`there is no detail \`${i}\`; choose from ${j.join(", ")}`);if(t!=null&&!/^\d+$/.test(t))throw new Error(`the step \`${t}\` is not a whole number from 0 up`);o!==this.#t?.frame.detail&&e.go({detail:o}),(t!=null||n!=null)&&e.openAt(t==null?void 0:Math.min(Number(t),this.steps),n)}async#w(e){await this.ready.catch(t=>this.#t?void 0:Promise.reject(t)),this.#e.steer(e)}#M(e){if(!this.#t)return;let t=this.#t.viewer.go(e);if(t){this.#e.notice.tell(t);return}this.#i||this.#e.notice.clear(),this.#v(),this.#e.animate(e)}#v(){if(!this.#t)return;let[e,t]=[this.#t.frame,this.#t.viewer.frame()];this.#t.frame=t,this.#e.show(t),t.detail!==e.detail&&this.#_({detail:t.detail==="story"?null:t.detail}),t.quiz?.isRight!=null&&e.quiz?.isRight==null&&this.#y("answer",{kind:t.quiz.kind,right:t.quiz.isRight});let n=t.step!==this.#l;this.#l=t.step,n&&this.#y("stepchange"),this.#y("statechange")}#y(e,t={}){this.dispatchEvent(new CustomEvent(e,{bubbles:!0,detail:{step:this.step,...t}}))}#h(e){let t=k(e);this.#e.notice.warn(t),this.dispatchEvent(Object.assign(new CustomEvent("error",{detail:{message:t}}),{message:t}))}};customElements.get("pram-mst")||customElements.define("pram-mst",re);export{re as PramMst};
