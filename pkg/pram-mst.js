var Wu=Object.defineProperty;var _c=i=>{throw TypeError(i)};var ju=(i,e,t)=>e in i?Wu(i,e,{enumerable:!0,configurable:!0,writable:!0,value:t}):i[e]=t;var ge=(i,e,t)=>ju(i,typeof e!="symbol"?e+"":e,t),Va=(i,e,t)=>e.has(i)||_c("Cannot "+t);var o=(i,e,t)=>(Va(i,e,"read from private field"),t?t.call(i):e.get(i)),u=(i,e,t)=>e.has(i)?_c("Cannot add the same private member more than once"):e instanceof WeakSet?e.add(i):e.set(i,t),h=(i,e,t,r)=>(Va(i,e,"write to private field"),r?r.call(i,t):e.set(i,t),t),d=(i,e,t)=>(Va(i,e,"access private method"),t);var jt=(i,e,t,r)=>({set _(n){h(i,e,n,t)},get _(){return o(i,e,r)}});var as=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,xc.unregister(this),e}free(){let e=this.__destroy_into_raw();m.__wbg_crossovercharts_free(e,0)}chart(e,t,r,n,s){let a=+t,l=+r,c=+n,p=+s,g=Hc(e,m.__wbindgen_malloc),b=M,w=m.crossovercharts_chart(this.__wbg_ptr,g,b,a,l,c,p);if(w[2])throw v(w[1]);return v(w[0])}competitors(){let e=m.crossovercharts_competitors(this.__wbg_ptr);if(e[3])throw v(e[2]);var t=Lr(e[0],e[1]);return m.__wbindgen_free(e[0],e[1]*4,4),t}findings(){let e=m.crossovercharts_findings(this.__wbg_ptr);if(e[3])throw v(e[2]);var t=Lr(e[0],e[1]);return m.__wbindgen_free(e[0],e[1]*4,4),t}constructor(){let e=m.crossovercharts_new();if(e[2])throw v(e[1]);return this.__wbg_ptr=e[0],xc.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(as.prototype[Symbol.dispose]=as.prototype.free);var Si=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,$c.unregister(this),e}free(){let e=this.__destroy_into_raw();m.__wbg_editor_free(e,0)}click(){let e=m.editor_click(this.__wbg_ptr);if(e[1])throw v(e[0])}cursor(){let e,t;try{let r=m.editor_cursor(this.__wbg_ptr);return e=r[0],t=r[1],E(r[0],r[1])}finally{m.__wbindgen_free(e,t,1)}}drag(e,t,r){m.editor_drag(this.__wbg_ptr,e,t,r)}edit(e){let t=m.editor_edit(this.__wbg_ptr,e);if(t[1])throw v(t[0])}fit(){m.editor_fit(this.__wbg_ptr)}link(){let e,t;try{let r=m.editor_link(this.__wbg_ptr);return e=r[0],t=r[1],E(r[0],r[1])}finally{m.__wbindgen_free(e,t,1)}}moveCursor(e,t){let r=m.editor_moveCursor(this.__wbg_ptr,e,t),n;return r[0]!==0&&(n=E(r[0],r[1]),m.__wbindgen_free(r[0],r[1]*1,1)),n}constructor(e){me(e,ie);let t=m.editor_new(e.__wbg_ptr);return this.__wbg_ptr=t,$c.register(this,this.__wbg_ptr,this),this}paint(e,t,r,n,s,a){m.editor_paint(this.__wbg_ptr,e,t,r,n,s,a)}point(e,t,r){return m.editor_point(this.__wbg_ptr,e,!G(t),G(t)?0:t,!G(r),G(r)?0:r)!==0}save(e){let t,r;try{let a=m.editor_save(this.__wbg_ptr,e);var n=a[0],s=a[1];if(a[3])throw n=0,s=0,v(a[2]);return t=n,r=s,E(n,s)}finally{m.__wbindgen_free(t,r,1)}}state(){let e=m.editor_state(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}zoom(e,t,r){m.editor_zoom(this.__wbg_ptr,e,t,r)}};Symbol.dispose&&(Si.prototype[Symbol.dispose]=Si.prototype.free);var Et=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,Ba.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Ba.unregister(this),e}free(){let e=this.__destroy_into_raw();m.__wbg_figureexport_free(e,0)}constructor(e,t,r){me(e,ie);let n=m.figureexport_new(e.__wbg_ptr,t,r);if(n[2])throw v(n[1]);return this.__wbg_ptr=n[0],Ba.register(this,this.__wbg_ptr,this),this}page(){let e,t;try{let r=m.figureexport_page(this.__wbg_ptr);return e=r[0],t=r[1],E(r[0],r[1])}finally{m.__wbindgen_free(e,t,1)}}paint(e){m.figureexport_paint(this.__wbg_ptr,e)}svg(){let e,t;try{let r=m.figureexport_svg(this.__wbg_ptr);return e=r[0],t=r[1],E(r[0],r[1])}finally{m.__wbindgen_free(e,t,1)}}tikz(){let e,t;try{let r=m.figureexport_tikz(this.__wbg_ptr);return e=r[0],t=r[1],E(r[0],r[1])}finally{m.__wbindgen_free(e,t,1)}}};Symbol.dispose&&(Et.prototype[Symbol.dispose]=Et.prototype.free);var ls=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,kc.unregister(this),e}free(){let e=this.__destroy_into_raw();m.__wbg_grader_free(e,0)}advance(){return m.grader_advance(this.__wbg_ptr)!==0}chart(e){let t,r;try{let n=m.grader_chart(this.__wbg_ptr,e);return t=n[0],r=n[1],E(n[0],n[1])}finally{m.__wbindgen_free(t,r,1)}}costs(){let e=m.grader_costs(this.__wbg_ptr);if(e[3])throw v(e[2]);var t=Lr(e[0],e[1]);return m.__wbindgen_free(e[0],e[1]*4,4),t}findings(){let e=m.grader_findings(this.__wbg_ptr);if(e[3])throw v(e[2]);var t=Lr(e[0],e[1]);return m.__wbindgen_free(e[0],e[1]*4,4),t}constructor(e,t,r){let n,s,a,l,c,p;try{n=q(e,m.__wbindgen_malloc,m.__wbindgen_realloc),s=M,a=G(t)?0:q(t,m.__wbindgen_malloc,m.__wbindgen_realloc),l=M,c=G(r)?0:q(r,m.__wbindgen_malloc,m.__wbindgen_realloc),p=M}catch(b){throw c&&m.__wbindgen_free(c,p*1,1),a&&m.__wbindgen_free(a,l*1,1),n&&m.__wbindgen_free(n,s*1,1),b}let g=m.grader_new(n,s,a,l,c,p);if(g[2])throw v(g[1]);return this.__wbg_ptr=g[0],kc.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(ls.prototype[Symbol.dispose]=ls.prototype.free);var Ti=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Sc.unregister(this),e}free(){let e=this.__destroy_into_raw();m.__wbg_headlessrun_free(e,0)}advance(){return m.headlessrun_advance(this.__wbg_ptr)!==0}constructor(e,t,r){let n=Qn(t,m.__wbindgen_malloc),s=M,a=m.headlessrun_new(e,n,s,r);if(a[2])throw v(a[1]);return this.__wbg_ptr=a[0],Sc.register(this,this.__wbg_ptr,this),this}result(){let e=m.headlessrun_result(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}};Symbol.dispose&&(Ti.prototype[Symbol.dispose]=Ti.prototype.free);var Cr=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,Tc.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Tc.unregister(this),e}free(){let e=this.__destroy_into_raw();m.__wbg_illustration_free(e,0)}arrivals(){let e=m.illustration_arrivals(this.__wbg_ptr);var t=qa(e[0],e[1]).slice();return m.__wbindgen_free(e[0],e[1]*8,8),t}comeFrom(e,t){me(e,i),m.illustration_comeFrom(this.__wbg_ptr,e.__wbg_ptr,t)}frame(){let e=m.illustration_frame(this.__wbg_ptr);var t=qa(e[0],e[1]).slice();return m.__wbindgen_free(e[0],e[1]*8,8),t}paint(e,t,r){m.illustration_paint(this.__wbg_ptr,e,t,r)}seconds(){return m.illustration_seconds(this.__wbg_ptr)}svg(e,t){let r,n;try{let s=m.illustration_svg(this.__wbg_ptr,e,t);return r=s[0],n=s[1],E(s[0],s[1])}finally{m.__wbindgen_free(r,n,1)}}};Symbol.dispose&&(Cr.prototype[Symbol.dispose]=Cr.prototype.free);var rt=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,Ac.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Ac.unregister(this),e}free(){let e=this.__destroy_into_raw();m.__wbg_parts_free(e,0)}static beamer(e,t){me(e,ie);let r=m.parts_beamer(e.__wbg_ptr,t);if(r[2])throw v(r[1]);return i.__wrap(r[0])}static gif(e,t,r){me(e,ie);let n=m.parts_gif(e.__wbg_ptr,t,r);if(n[2])throw v(n[1]);return i.__wrap(n[0])}static handout(e,t){me(e,ie);let r=m.parts_handout(e.__wbg_ptr,t);if(r[2])throw v(r[1]);return i.__wrap(r[0])}progress(){return m.parts_progress(this.__wbg_ptr)}static slides(e,t){me(e,ie);let r=m.parts_slides(e.__wbg_ptr,t);if(r[2])throw v(r[1]);return i.__wrap(r[0])}take(){let e=m.parts_take(this.__wbg_ptr);if(e[3])throw v(e[2]);let t;return e[0]!==0&&(t=Fc(e[0],e[1]).slice(),m.__wbindgen_free(e[0],e[1]*1,1)),t}static trace(e){me(e,ie);let t=m.parts_trace(e.__wbg_ptr);if(t[2])throw v(t[1]);return i.__wrap(t[0])}static worksheets(e,t,r,n,s){me(e,ie);let a=+t,l=+r,c=+s,p=q(n,m.__wbindgen_malloc,m.__wbindgen_realloc),g=M,b=m.parts_worksheets(e.__wbg_ptr,a,l,p,g,c);if(b[2])throw v(b[1]);return i.__wrap(b[0])}};Symbol.dispose&&(rt.prototype[Symbol.dispose]=rt.prototype.free);var Zn=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,Ec.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Ec.unregister(this),e}free(){let e=this.__destroy_into_raw();m.__wbg_racechart_free(e,0)}advance(){return m.racechart_advance(this.__wbg_ptr)!==0}endTime(){return m.racechart_endTime(this.__wbg_ptr)}figure(e,t,r,n){me(e,ie),me(t,ie);let s=m.racechart_figure(this.__wbg_ptr,e.__wbg_ptr,t.__wbg_ptr,r,n);if(s[2])throw v(s[1]);return Et.__wrap(s[0])}paint(e,t,r,n,s,a){m.racechart_paint(this.__wbg_ptr,e,t,r,n,s,a)}status(e){let t,r;try{let n=m.racechart_status(this.__wbg_ptr,e);return t=n[0],r=n[1],E(n[0],n[1])}finally{m.__wbindgen_free(t,r,1)}}timeAt(e,t){return m.racechart_timeAt(this.__wbg_ptr,e,t)}titles(){let e=m.racechart_titles(this.__wbg_ptr);var t=Lr(e[0],e[1]);return m.__wbindgen_free(e[0],e[1]*4,4),t}words(){let e,t;try{let r=m.racechart_words(this.__wbg_ptr);return e=r[0],t=r[1],E(r[0],r[1])}finally{m.__wbindgen_free(e,t,1)}}};Symbol.dispose&&(Zn.prototype[Symbol.dispose]=Zn.prototype.free);var je=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,Rc.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Rc.unregister(this),e}free(){let e=this.__destroy_into_raw();m.__wbg_recorder_free(e,0)}advance(){return m.recorder_advance(this.__wbg_ptr)!==0}finishFor(e){me(e,ie);let t=this.__destroy_into_raw(),r=m.recorder_finishFor(t,e.__wbg_ptr);if(r[2])throw v(r[1]);return ie.__wrap(r[0])}finish(){let e=this.__destroy_into_raw(),t=m.recorder_finish(e);if(t[2])throw v(t[1]);return ie.__wrap(t[0])}hasGraphOf(e){return me(e,ie),m.recorder_hasGraphOf(this.__wbg_ptr,e.__wbg_ptr)!==0}static ofExample(e,t){var r=G(t)?0:q(t,m.__wbindgen_malloc,m.__wbindgen_realloc),n=M;let s=m.recorder_ofExample(e,r,n);if(s[2])throw v(s[1]);return i.__wrap(s[0])}static ofExercise(e){let t=m.recorder_ofExercise(e);if(t[2])throw v(t[1]);return i.__wrap(t[0])}static ofGraph(e,t){me(t,be);let r=m.recorder_ofGraph(e,t.__wbg_ptr);if(r[2])throw v(r[1]);return i.__wrap(r[0])}progress(){return m.recorder_progress(this.__wbg_ptr)}setWeights(e){let t=q(e,m.__wbindgen_malloc,m.__wbindgen_realloc),r=M,n=m.recorder_setWeights(this.__wbg_ptr,t,r);if(n[1])throw v(n[0])}};Symbol.dispose&&(je.prototype[Symbol.dispose]=je.prototype.free);var be=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,Pc.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Pc.unregister(this),e}free(){let e=this.__destroy_into_raw();m.__wbg_usergraph_free(e,0)}static generate(e,t,r){let n=+t,s=+r,a=q(e,m.__wbindgen_malloc,m.__wbindgen_realloc),l=M,c=m.usergraph_generate(a,l,n,s);if(c[2])throw v(c[1]);return i.__wrap(c[0])}link(){let e,t;try{let r=m.usergraph_link(this.__wbg_ptr);return e=r[0],t=r[1],E(r[0],r[1])}finally{m.__wbindgen_free(e,t,1)}}static ofLink(e){let t=q(e,m.__wbindgen_malloc,m.__wbindgen_realloc),r=M,n=m.usergraph_ofLink(t,r);if(n[2])throw v(n[1]);return i.__wrap(n[0])}paint(e,t,r,n){m.usergraph_paint(this.__wbg_ptr,e,t,r,n)}preview(){let e=m.usergraph_preview(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}static read(e,t){let r=Qn(e,m.__wbindgen_malloc),n=M,s=m.usergraph_read(r,n,t);if(s[2])throw v(s[1]);return i.__wrap(s[0])}summary(){let e=m.usergraph_summary(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}};Symbol.dispose&&(be.prototype[Symbol.dispose]=be.prototype.free);var ie=class i{static __wrap(e){let t=Object.create(i.prototype);return t.__wbg_ptr=e,Mc.register(t,t.__wbg_ptr,t),t}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Mc.unregister(this),e}free(){let e=this.__destroy_into_raw();m.__wbg_viewer_free(e,0)}about(){let e=m.viewer_about(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}bookmark(){let e=m.viewer_bookmark(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}buildStory(){return m.viewer_buildStory(this.__wbg_ptr)!==0}centerOfZoom(){let e=m.viewer_centerOfZoom(this.__wbg_ptr),t;return e[0]!==0&&(t=qa(e[0],e[1]).slice(),m.__wbindgen_free(e[0],e[1]*8,8)),t}checkWeights(e){let t=q(e,m.__wbindgen_malloc,m.__wbindgen_realloc),r=M,n=m.viewer_checkWeights(this.__wbg_ptr,t,r);if(n[1])throw v(n[0])}click(){m.viewer_click(this.__wbg_ptr)}continueIn(e){me(e,i);var t=e.__destroy_into_raw();m.viewer_continueIn(this.__wbg_ptr,t)}cursor(){let e,t;try{let r=m.viewer_cursor(this.__wbg_ptr);return e=r[0],t=r[1],E(r[0],r[1])}finally{m.__wbindgen_free(e,t,1)}}drag(e,t,r){let n=m.viewer_drag(this.__wbg_ptr,e,t,r);if(n[1])throw v(n[0])}fit(){m.viewer_fit(this.__wbg_ptr)}frame(){let e=m.viewer_frame(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}go(e){let t=m.viewer_go(this.__wbg_ptr,e);if(t[3])throw v(t[2]);let r;return t[0]!==0&&(r=E(t[0],t[1]),m.__wbindgen_free(t[0],t[1]*1,1)),r}hasFixedWeights(){return m.viewer_hasFixedWeights(this.__wbg_ptr)!==0}highlight(e){let t=Hc(e,m.__wbindgen_malloc),r=M,n=m.viewer_highlight(this.__wbg_ptr,t,r);if(n[1])throw v(n[0])}illustratePoints(e,t){let r=m.viewer_illustratePoints(this.__wbg_ptr,e,t);return Cr.__wrap(r)}illustratePosition(e,t){let r=m.viewer_illustratePosition(this.__wbg_ptr,e,t);return Cr.__wrap(r)}illustrateRange(e,t){let r=m.viewer_illustrateRange(this.__wbg_ptr,e,t);return Cr.__wrap(r)}isMoving(e){let t=m.viewer_isMoving(this.__wbg_ptr,e);if(t[2])throw v(t[1]);return t[0]!==0}isQuick(){return m.viewer_isQuick(this.__wbg_ptr)!==0}isScripted(){return m.viewer_isScripted(this.__wbg_ptr)!==0}legend(){let e=m.viewer_legend(this.__wbg_ptr);if(e[3])throw v(e[2]);var t=Lr(e[0],e[1]);return m.__wbindgen_free(e[0],e[1]*4,4),t}lemmas(e){let t=m.viewer_lemmas(this.__wbg_ptr,e);if(t[2])throw v(t[1]);return v(t[0])}motionPlan(){let e=m.viewer_motionPlan(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}moveCursor(e,t){let r=m.viewer_moveCursor(this.__wbg_ptr,e,t);if(r[3])throw v(r[2]);let n;return r[0]!==0&&(n=E(r[0],r[1]),m.__wbindgen_free(r[0],r[1]*1,1)),n}openAt(e,t,r){let n=+(G(e)?Number.MAX_SAFE_INTEGER:e>>>0),s=+(G(t)?Number.MAX_SAFE_INTEGER:t>>>0);var a=G(r)?0:q(r,m.__wbindgen_malloc,m.__wbindgen_realloc),l=M;m.viewer_openAt(this.__wbg_ptr,n,s,a,l)}paint(e,t,r,n,s,a){let l=m.viewer_paint(this.__wbg_ptr,e,t,r,n,s,a);if(l[1])throw v(l[0])}place(){let e=m.viewer_place(this.__wbg_ptr);var t=zu(e[0],e[1]).slice();return m.__wbindgen_free(e[0],e[1]*4,4),t}pointAtMention(e){m.viewer_pointAtMention(this.__wbg_ptr,G(e)?Number.MAX_SAFE_INTEGER:e>>>0)}point(e,t,r){let n=m.viewer_point(this.__wbg_ptr,e,!G(t),G(t)?0:t,!G(r),G(r)?0:r);if(n[2])throw v(n[1]);return n[0]!==0}pointing(){let e=m.viewer_pointing(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}preview(e,t,r,n,s){let a,l;try{let c=m.viewer_preview(this.__wbg_ptr,e,t,r,n,s);return a=c[0],l=c[1],E(c[0],c[1])}finally{m.__wbindgen_free(a,l,1)}}raceSides(e){let t=q(e,m.__wbindgen_malloc,m.__wbindgen_realloc),r=M,n=m.viewer_raceSides(this.__wbg_ptr,t,r);if(n[3])throw v(n[2]);var s=Lr(n[0],n[1]);return m.__wbindgen_free(n[0],n[1]*4,4),s}race(e){me(e,i);let t=m.viewer_race(this.__wbg_ptr,e.__wbg_ptr);if(t[2])throw v(t[1]);return Zn.__wrap(t[0])}replay(){m.viewer_replay(this.__wbg_ptr)}result(){let e=m.viewer_result(this.__wbg_ptr);if(e[2])throw v(e[1]);return v(e[0])}setWeights(e){let t=q(e,m.__wbindgen_malloc,m.__wbindgen_realloc),r=M,n=m.viewer_setWeights(this.__wbg_ptr,t,r);if(n[2])throw v(n[1]);return n[0]===0?void 0:je.__wrap(n[0])}set(e,t){let r,n,s,a;try{r=q(e,m.__wbindgen_malloc,m.__wbindgen_realloc),n=M,s=G(t)?0:q(t,m.__wbindgen_malloc,m.__wbindgen_realloc),a=M}catch(c){throw s&&m.__wbindgen_free(s,a*1,1),r&&m.__wbindgen_free(r,n*1,1),c}let l=m.viewer_set(this.__wbg_ptr,r,n,s,a);if(l[1])throw v(l[0])}steppedWeight(e,t,r){return m.viewer_steppedWeight(this.__wbg_ptr,e,t,r)}weightAtCursor(){let e=m.viewer_weightAtCursor(this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}weightAt(e,t){let r=m.viewer_weightAt(this.__wbg_ptr,e,t);if(r[2])throw v(r[1]);return v(r[0])}weightInWords(e,t){let r,n;try{let s=m.viewer_weightInWords(this.__wbg_ptr,e,t);return r=s[0],n=s[1],E(s[0],s[1])}finally{m.__wbindgen_free(r,n,1)}}weightOf(e){return m.viewer_weightOf(this.__wbg_ptr,e)}weights(){let e=m.viewer_weights(this.__wbg_ptr),t;return e[0]!==0&&(t=E(e[0],e[1]),m.__wbindgen_free(e[0],e[1]*1,1)),t}words(e,t){let r=m.viewer_words(this.__wbg_ptr,e,t);if(r[2])throw v(r[1]);return v(r[0])}work(){return m.viewer_work(this.__wbg_ptr)!==0}zoom(e,t,r){m.viewer_zoom(this.__wbg_ptr,e,t,r)}};Symbol.dispose&&(ie.prototype[Symbol.dispose]=ie.prototype.free);function Cc(){let i=m.catalogue();if(i[2])throw v(i[1]);return v(i[0])}function Lc(){return m.hasPanicked()!==0}function Oc(i){let e,t;try{let r=q(i,m.__wbindgen_malloc,m.__wbindgen_realloc),n=M,s=m.linkOfProgram(r,n);return e=s[0],t=s[1],E(s[0],s[1])}finally{m.__wbindgen_free(e,t,1)}}function Ic(){return m.mostBytes()>>>0}function Nc(i,e,t,r){let n,s;try{let c,p,g,b,w,_;try{c=Qn(i,m.__wbindgen_malloc),p=M,g=Qn(e,m.__wbindgen_malloc),b=M,w=q(t,m.__wbindgen_malloc,m.__wbindgen_realloc),_=M}catch(V){throw w&&m.__wbindgen_free(w,_*1,1),g&&m.__wbindgen_free(g,b*1,1),c&&m.__wbindgen_free(c,p*1,1),V}let $=m.standalone(c,p,g,b,w,_,r);var a=$[0],l=$[1];if($[3])throw a=0,l=0,v($[2]);return n=a,s=l,E(a,l)}finally{m.__wbindgen_free(n,s,1)}}function Gu(){return{__proto__:null,"./pram_mst_bg.js":{__proto__:null,__wbg_Error_208446807d0d1e30:function(e,t){return Error(E(e,t))},__wbg_Number_ff192a72a0dcdf6d:function(e){return Number(e)},__wbg_String_8564e559799eccda:function(e,t){let r=String(t),n=q(r,m.__wbindgen_malloc,m.__wbindgen_realloc),s=M;ue().setInt32((e>>>0)+4,s,!0),ue().setInt32((e>>>0)+0,n,!0)},__wbg___wbindgen_bigint_get_as_i64_11da4b52cd0aedef:function(e,t){let r=t,n=typeof r=="bigint"?r:void 0;ue().setBigInt64((e>>>0)+8,G(n)?BigInt(0):n,!0),ue().setInt32((e>>>0)+0,!G(n),!0)},__wbg___wbindgen_boolean_get_4f1baf9a00be3c74:function(e){let t=e,r=typeof t=="boolean"?t:void 0;return G(r)?16777215:r?1:0},__wbg___wbindgen_debug_string_f249a2a76caa9a55:function(e,t){let r=Dc(t),n=q(r,m.__wbindgen_malloc,m.__wbindgen_realloc),s=M;ue().setInt32((e>>>0)+4,s,!0),ue().setInt32((e>>>0)+0,n,!0)},__wbg___wbindgen_in_3f58a9d3b3a7eed2:function(e,t){return e in t},__wbg___wbindgen_is_bigint_5fa10641e039d3ef:function(e){return typeof e=="bigint"},__wbg___wbindgen_is_function_741ff2bb612836f5:function(e){return typeof e=="function"},__wbg___wbindgen_is_object_8b968c3ab8e96595:function(e){let t=e;return typeof t=="object"&&t!==null},__wbg___wbindgen_is_string_fc456fee5d3317de:function(e){return typeof e=="string"},__wbg___wbindgen_is_undefined_be5b34249ff1fc15:function(e){return e===void 0},__wbg___wbindgen_jsval_eq_38d7bfbe4cc84039:function(e,t){return e===t},__wbg___wbindgen_jsval_loose_eq_b2f214e2e4b30e36:function(e,t){return e==t},__wbg___wbindgen_number_get_934b640d0889af78:function(e,t){let r=t,n=typeof r=="number"?r:void 0;ue().setFloat64((e>>>0)+8,G(n)?0:n,!0),ue().setInt32((e>>>0)+0,!G(n),!0)},__wbg___wbindgen_string_get_7ce8eee7fd327545:function(e,t){let r=t,n=typeof r=="string"?r:void 0;var s=G(n)?0:q(n,m.__wbindgen_malloc,m.__wbindgen_realloc),a=M;ue().setInt32((e>>>0)+4,a,!0),ue().setInt32((e>>>0)+0,s,!0)},__wbg___wbindgen_throw_4c88d8bf264fd984:function(e,t){throw new Error(E(e,t))},__wbg_arc_df3f7eb77e59876f:function(){return tt(function(e,t,r,n,s,a){e.arc(t,r,n,s,a)},arguments)},__wbg_beginPath_ab690dc0c7efe6dc:function(e){e.beginPath()},__wbg_bezierCurveTo_fcaa1adffbe3419a:function(e,t,r,n,s,a,l){e.bezierCurveTo(t,r,n,s,a,l)},__wbg_call_40b008ba32f73991:function(){return tt(function(e,t){return e.call(t)},arguments)},__wbg_canvas_43beb1d6fd797313:function(e){let t=e.canvas;return G(t)?0:Ka(t)},__wbg_clearRect_428f96a6ba73b2f4:function(e,t,r,n,s){e.clearRect(t,r,n,s)},__wbg_clip_26239db7c0b67972:function(e){e.clip()},__wbg_closePath_e9e11e034c5d75a3:function(e){e.closePath()},__wbg_data_bf4b5c8a5fc46441:function(e,t){let r=t.data,n=Qn(r,m.__wbindgen_malloc),s=M;ue().setInt32((e>>>0)+4,s,!0),ue().setInt32((e>>>0)+0,n,!0)},__wbg_done_57e08d0be6e30c02:function(e){return e.done},__wbg_entries_7bb1459bd9b5c2b9:function(e){return Object.entries(e)},__wbg_error_757e9472f8410341:function(e,t){let r,n;try{r=e,n=t,console.error(E(e,t))}finally{m.__wbindgen_free(r,n,1)}},__wbg_fillRect_e1f0b9915220348b:function(e,t,r,n,s){e.fillRect(t,r,n,s)},__wbg_fillText_89d353a9ad9f4a1a:function(){return tt(function(e,t,r,n,s){e.fillText(E(t,r),n,s)},arguments)},__wbg_fill_cb36fe21a8d46cd7:function(e){e.fill()},__wbg_getImageData_284584d5017b9f60:function(){return tt(function(e,t,r,n,s){return e.getImageData(t,r,n,s)},arguments)},__wbg_get_635eea311fa1a291:function(){return tt(function(e,t){return Reflect.get(e,t)},arguments)},__wbg_get_d7176cfb76d71114:function(e,t){return e[t>>>0]},__wbg_get_unchecked_e6325ad374eff861:function(e,t){return e[t>>>0]},__wbg_get_with_ref_key_fc601247060b7204:function(e,t){return e[t]},__wbg_instanceof_ArrayBuffer_12cdaa4161423e6b:function(e){let t;try{t=e instanceof ArrayBuffer}catch{t=!1}return t},__wbg_instanceof_Uint8Array_d7aeb0dcb3108fea:function(e){let t;try{t=e instanceof Uint8Array}catch{t=!1}return t},__wbg_isArray_bcf1376d0d732d08:function(e){return Array.isArray(e)},__wbg_isSafeInteger_1a35ba4d31e71d38:function(e){return Number.isSafeInteger(e)},__wbg_iterator_e4c5e8f68ada7b58:function(){return Symbol.iterator},__wbg_length_186163212ffe79c3:function(e){return e.length},__wbg_length_b03a0fabb109b1e9:function(e){return e.length},__wbg_lineTo_91262b25fb37c461:function(e,t,r){e.lineTo(t,r)},__wbg_measureText_d831259b682a3f7d:function(){return tt(function(e,t,r){return e.measureText(E(t,r))},arguments)},__wbg_moveTo_b4cd3b0b7e1585a5:function(e,t,r){e.moveTo(t,r)},__wbg_new_13de428334042d26:function(e){return new Uint8Array(e)},__wbg_new_37eb45aaf5eeb820:function(){return new Array},__wbg_new_7075786089b89c5e:function(){return new Map},__wbg_new_787b9fb330d55d78:function(e,t){return new Error(E(e,t))},__wbg_new_bb74001155cb8ca8:function(){return new Error},__wbg_new_cd4348290afae586:function(){return new Object},__wbg_next_178c1651c11432b3:function(e){return e.next},__wbg_next_af5ac6a08bb0a717:function(){return tt(function(e){return e.next()},arguments)},__wbg_prototypesetcall_13162965d1fe7aa3:function(e,t,r){Uint8Array.prototype.set.call(Fc(e,t),r)},__wbg_push_c9f4893fc209f768:function(e,t){return e.push(t)},__wbg_rect_ab5601e64afdbc33:function(e,t,r,n,s){e.rect(t,r,n,s)},__wbg_restore_f322d9dcee2d3472:function(e){e.restore()},__wbg_save_1375b4c2f3596b8b:function(e){e.save()},__wbg_scale_57e5c903fb153a90:function(){return tt(function(e,t,r){e.scale(t,r)},arguments)},__wbg_setLineDash_01dfd4d9d06df1ea:function(){return tt(function(e,t){e.setLineDash(t)},arguments)},__wbg_set_2793479888329cb6:function(){return tt(function(e,t,r){return Reflect.set(e,t,r)},arguments)},__wbg_set_8282f7e0d2d01336:function(e,t,r){return e.set(t,r)},__wbg_set_d2d33b52458e984a:function(e,t,r){e[t>>>0]=r},__wbg_set_e4b9a833d288759a:function(e,t,r){e[t]=r},__wbg_set_fillStyle_95fde67582a9c695:function(e,t,r){e.fillStyle=E(t,r)},__wbg_set_font_aa0c0c514c73a5fa:function(e,t,r){e.font=E(t,r)},__wbg_set_globalAlpha_4bdefe001e9c79ce:function(e,t){e.globalAlpha=t},__wbg_set_height_ae0610d318c3428c:function(e,t){e.height=t>>>0},__wbg_set_lineCap_e73c68b48b40a360:function(e,t,r){e.lineCap=E(t,r)},__wbg_set_lineJoin_c9ff5021d8b8197a:function(e,t,r){e.lineJoin=E(t,r)},__wbg_set_lineWidth_12f039d09cd36dad:function(e,t){e.lineWidth=t},__wbg_set_strokeStyle_b90c8a6e0d37c80d:function(e,t,r){e.strokeStyle=E(t,r)},__wbg_set_textAlign_0a32c51401892c11:function(e,t,r){e.textAlign=E(t,r)},__wbg_set_textBaseline_ff2e3c5c84684b23:function(e,t,r){e.textBaseline=E(t,r)},__wbg_set_width_5f89a551b5472887:function(e,t){e.width=t>>>0},__wbg_stack_575c4e0918581b9c:function(e,t){let r=t.stack,n=q(r,m.__wbindgen_malloc,m.__wbindgen_realloc),s=M;ue().setInt32((e>>>0)+4,s,!0),ue().setInt32((e>>>0)+0,n,!0)},__wbg_stroke_19fa3f3ec093bc25:function(e){e.stroke()},__wbg_translate_73a88129c5d9f3b2:function(){return tt(function(e,t,r){e.translate(t,r)},arguments)},__wbg_value_e0f328965e184931:function(e){return e.value},__wbg_width_28f5533f1b3b5abc:function(e){return e.width},__wbindgen_generic_0000000000000001:function(e){return e},__wbindgen_generic_0000000000000002:function(e,t){return E(e,t)},__wbindgen_generic_0000000000000003:function(e){return BigInt.asUintN(64,e)},__wbindgen_init_externref_table:function(){let e=m.__wbindgen_externrefs;e.set(0,void 0),e.set(1024,void 0),e.set(1025,null),e.set(1026,!0),e.set(1027,!1)}}}}var xc=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>m.__wbg_crossovercharts_free(i,1)),$c=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>m.__wbg_editor_free(i,1)),Ba=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>m.__wbg_figureexport_free(i,1)),kc=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>m.__wbg_grader_free(i,1)),Sc=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>m.__wbg_headlessrun_free(i,1)),Tc=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>m.__wbg_illustration_free(i,1)),Ac=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>m.__wbg_parts_free(i,1)),Ec=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>m.__wbg_racechart_free(i,1)),Rc=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>m.__wbg_recorder_free(i,1)),Pc=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>m.__wbg_usergraph_free(i,1)),Mc=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(i=>m.__wbg_viewer_free(i,1));function Ka(i){let e=m.__externref_table_alloc();return m.__wbindgen_externrefs.set(e,i),e}function me(i,e){if(!(i instanceof e))throw new Error(`expected instance of ${e.name}`)}function Dc(i){switch(typeof i){case"number":case"boolean":case"undefined":return`${i}`;case"string":return JSON.stringify(i);case"bigint":return`${i}n`;case"symbol":return i.description!==void 0?`Symbol(${i.description})`:"Symbol";case"function":return typeof i.name=="string"&&i.name!==""?`Function(${i.name})`:"Function";case"object":{if(i===null)return"null";if(Array.isArray(i))return"["+Array.from(i,Dc).join(", ")+"]";if(i instanceof Error)return`${i.name}: ${i.message}
${i.stack}`;let e=toString.call(i),t=/\[object ([^\]]+)\]/.exec(e)?.[1];if(t===void 0)return e;if(t==="Object")try{return"Object("+JSON.stringify(i)+")"}catch{return"Object"}return t}}}function qa(i,e){return i=i>>>0,Vu().subarray(i/8,i/8+e)}function Lr(i,e){i=i>>>0;let t=ue(),r=[];for(let n=i;n<i+4*e;n+=4)r.push(m.__wbindgen_externrefs.get(t.getUint32(n,!0)));return m.__externref_drop_slice(i,e),r}function zu(i,e){return i=i>>>0,Bu().subarray(i/4,i/4+e)}function Fc(i,e){return i=i>>>0,ki().subarray(i/1,i/1+e)}var Mr=null;function ue(){return(Mr===null||Mr.buffer.detached===!0||Mr.buffer.detached===void 0&&Mr.buffer!==m.memory.buffer)&&(Mr=new DataView(m.memory.buffer)),Mr}var Kn=null;function Vu(){return(Kn===null||Kn.byteLength===0)&&(Kn=new Float64Array(m.memory.buffer)),Kn}function E(i,e){return i=i>>>0,qu(ki().subarray(i,i+e))}var Yn=null;function Bu(){return(Yn===null||Yn.byteLength===0)&&(Yn=new Uint32Array(m.memory.buffer)),Yn}var Jn=null;function ki(){return(Jn===null||Jn.byteLength===0)&&(Jn=new Uint8Array(m.memory.buffer)),Jn}function tt(i,e){try{return i.apply(this,e)}catch(t){let r=Ka(t);m.__wbindgen_exn_store(r)}}function G(i){return i==null}function Qn(i,e){let t=e(i.length*1,1)>>>0;return ki().set(i,t/1),M=i.length,t}function Hc(i,e){let t=e(i.length*4,4)>>>0;for(let r=0;r<i.length;r++){let n=Ka(i[r]);ue().setUint32(t+4*r,n,!0)}return M=i.length,t}function q(i,e,t){if(t===void 0){let l=Xn.encode(i),c=e(l.length,1)>>>0;return ki().subarray(c,c+l.length).set(l),M=l.length,c}let r=i.length,n=e(r,1)>>>0,s=ki(),a=0;for(;a<r;a++){let l=i.charCodeAt(a);if(l>127)break;s[n+a]=l}if(a!==r){a!==0&&(i=i.slice(a)),n=t(n,r,r=a+i.length*3,1)>>>0;let l=ki().subarray(n+a,n+r),c=Xn.encodeInto(i,l);a+=c.written,n=t(n,r,a,1)>>>0}return M=a,n}function v(i){let e=m.__wbindgen_externrefs.get(i);return m.__externref_table_dealloc(i),e}var ss=new TextDecoder("utf-8",{ignoreBOM:!0});ss.decode();var Uu=2146435072,Ua=0;function qu(i){return Ua+=i.length,Ua>=Uu&&(ss=new TextDecoder("utf-8",{ignoreBOM:!0}),ss.decode(),Ua=i.length),ss.decode(i)}var Xn=new TextEncoder;"encodeInto"in Xn||(Xn.encodeInto=function(i,e){let t=Xn.encode(i);return e.set(t),{read:i.length,written:t.length}});var M=0,Ku,Yu,m;function Ju(i,e){return Yu=i,m=i.exports,Ku=e,Mr=null,Kn=null,Yn=null,Jn=null,m.__wbindgen_start(),m}async function Xu(i,e){if(typeof Response=="function"&&i instanceof Response){if(!i.ok)throw new Error(`failed to fetch Wasm: ${i.status} ${i.statusText} fetching '${i.url}'`);if(typeof WebAssembly.instantiateStreaming=="function")try{return await WebAssembly.instantiateStreaming(i,e)}catch(n){if(t(i.type)&&i.headers.get("Content-Type")!=="application/wasm")console.warn("`WebAssembly.instantiateStreaming` failed because your server does not serve Wasm with `application/wasm` MIME type. Falling back to `WebAssembly.instantiate` which is slower. Original error:\n",n);else throw n}let r=await i.arrayBuffer();return await WebAssembly.instantiate(r,e)}else{let r=await WebAssembly.instantiate(i,e);return r instanceof WebAssembly.Instance?{instance:r,module:i}:r}function t(r){switch(r){case"basic":case"cors":case"default":return!0}return!1}}var qn;async function Wc(i){return m!==void 0?m:(qn===void 0&&(qn=Zu(i),qn.catch(()=>{qn=void 0})),qn)}async function Zu(i){i!==void 0&&(Object.getPrototypeOf(i)===Object.prototype?{module_or_path:i}=i:console.warn("using deprecated parameters for the initialization function; pass a single object instead"));let e=Gu();(typeof i=="string"||typeof Request=="function"&&i instanceof Request||typeof URL=="function"&&i instanceof URL)&&(i=fetch(i));let{instance:t,module:r}=await Xu(await i,e);return Ju(t,r)}var jc=30,Gc="The browser has run out of memory for the PRAM player. Close other tabs and reload this page, or choose a smaller graph. The command line takes larger ones.",cs,Ya,zc=()=>globalThis.document?.getElementById("pram-mst-wasm")?.textContent;function ds(){let i=zc();return i?new URL(`data:application/wasm;base64,${i}`):new URL("pram-mst.wasm",import.meta.url)}function Ai(){return zc()?new URL(import.meta.url):new URL("pram-mst.js",import.meta.url)}var eo=class extends Error{};function yt(){return cs??(cs=em().catch(i=>{throw cs=void 0,new eo(tm(i))})),cs}var Or=()=>Ya;async function Qu(){let i=ds(),e=globalThis.process?.getBuiltinModule?.("node:fs");if(e&&i.protocol==="file:")return e.readFileSync(i);let t=await fetch(i);if(!t.ok)throw new Error(`status ${t.status}`);return t}async function em(){return await Wc({module_or_path:await Qu()}),Ya=Cc(),Ya}function tm(i){let e=Z(i);return/out of memory|allocate/i.test(e)?Gc:/content.security.policy|\bCSP\b/i.test(e)?"This site's security policy forbids WebAssembly, which the PRAM player needs. Its script-src has to allow 'wasm-unsafe-eval'.":typeof location>"u"?`pram-mst cannot load pram-mst.wasm (${e}). It needs Node 20.16 or 22.3 or later, and that file beside pram-mst.js.`:ds().protocol==="file:"?"The PRAM player cannot load pram-mst.wasm, since this page was opened from disk. Open it through a web server.":`The PRAM player cannot load pram-mst.wasm (${e}). Check the connection, and that the file is whole and beside pram-mst.js on the server.`}function Z(i){return i instanceof WebAssembly.RuntimeError?Lc()?"The player has met a fault of its own; the console says where. Reload the page.":Gc:i instanceof Error?i.message:String(i)}function ne(i){try{i.free()}catch{}}function Ja(){let{port1:i,port2:e}=new MessageChannel;return e.postMessage(null),new Promise(t=>{i.onmessage=t}).then(()=>i.close())}async function bt(i,e,t){let r=performance.now()+jc;for(;!e.aborted;){if(i())return!0;performance.now()>r&&(t(),await Ja(),r=performance.now()+jc)}return!1}async function to(i,e,t,r){if(!await bt(()=>i.advance(),e,()=>t(i.progress()))||e.aborted)return void i.free();let s=r?i.finishFor(r):i.finish();return await bt(()=>s.buildStory(),e,()=>t(1))&&!e.aborted?s:void s.free()}function Xa(i,e){for(;!i.advance(););let t=e?i.finishFor(e):i.finish();for(;!t.buildStory(););return t}function Gt(i,e={},...t){let r=Object.assign(document.createElement(i),e);return r.append(...t),r}function ps(i,e=globalThis){let t=new e.CSSStyleSheet;return t.replaceSync(i),t}function hs(i,e){let t=URL.createObjectURL(new Blob(e,{type:"application/octet-stream"}));Gt("a",{href:t,download:i}).click(),setTimeout(()=>URL.revokeObjectURL(t),6e4)}var rm=500*2**20,Ei,Ri,Rt,Ir,Pi=class{constructor(e){u(this,Rt);u(this,Ei);u(this,Ri);h(this,Ei,e)}async make(e,t){let{viewer:r,picture:n}=t;switch(e){case"svg":return[us(t,s=>s.svg())];case"tex":return[us(t,s=>s.tikz())];case"pdf":return[us(t,s=>s.page())];case"png":return[await im(t)];case"slides.html":case"slides.pdf":return d(this,Rt,Ir).call(this,rt.slides(r,n));case"slides.tex":return d(this,Rt,Ir).call(this,rt.beamer(r,n));case"gif":return d(this,Rt,Ir).call(this,rt.gif(r,n,Bc()));case"handout.html":return d(this,Rt,Ir).call(this,rt.handout(r,n));case"worksheets.html":case"worksheets-key.html":{let{count:s,seed:a,site:l}=t.worksheets;return d(this,Rt,Ir).call(this,rt.worksheets(r,s,a,l,e==="worksheets-key.html"))}case"html":return[await nm(t)];case"jsonl":return d(this,Rt,Ir).call(this,rt.trace(r))}}cancel(){o(this,Ri)?.abort()}};Ei=new WeakMap,Ri=new WeakMap,Rt=new WeakSet,Ir=async function(e){this.cancel(),h(this,Ri,new AbortController);let t=[],r=0,s=await bt(()=>{let a=e.take();if(r+=a?.length??0,r>rm)throw new Error("this file would be larger than 500 MB; the command line has no such limit");return a&&t.push(new Blob([a])),!a},o(this,Ri).signal,()=>o(this,Ei).progress("Writing the file\u2026",e.progress())).finally(()=>ne(e));return s&&o(this,Ei).clear(),s?t:void 0};function us({viewer:i,picture:e,race:t},r){let n=t?.figure(e)??new Et(i,e,!1);try{return r(n)}finally{ne(n)}}async function im(i){let e=Bc();us(i,r=>r.paint(e));let t=await new Promise(r=>e.canvas.toBlob(r));if(!t)throw new Error("this browser cannot make a PNG");return t}async function nm({viewer:i,picture:e,state:t}){let{title:r}=i.about(),n=Object.entries({...t,theme:e.dark?"dark":"light"});return Nc(await Vc(Ai()),await Vc(ds()),r,n)}async function Vc(i){let e=await fetch(i);if(!e.ok)throw new Error(`cannot fetch ${i}: status ${e.status}`);return new Uint8Array(await e.arrayBuffer())}function Bc(){let i=Gt("canvas").getContext("2d",{willReadFrequently:!0});if(!i)throw new Error("this browser has no canvas to paint on");return i}var Pe=["algorithm","program","example","graph","src","weight","model","seed","params","set","tree","exercise"],ye="weights",Pt=["range","predict","view","zoom","slider","positions","breakpoints","process","follow","tab","paper"],Qa=["case","history","question","why","moment","lemma","pair","jump"],Mi=["step","cycle","at","detail",...Qa],Nr=["panels","theme","autoplay","loop","speed","compare","clock"],Nb=[...Pe.filter(i=>i!=="src"&&i!=="weight"),ye,...Pt,...Mi,...Nr],ms=["step","at","range","tree","positions"];function Dr(i,e){return Object.fromEntries(e.map(t=>[t,i.getAttribute(t)]))}function Ge(i,e){for(let[t,r]of Object.entries(e))r===null?i.removeAttribute(t):i.setAttribute(t,r)}var Za=new WeakSet;function ke(i,e){Za.add(i),Ge(i,e),Za.delete(i)}var Uc=i=>Za.has(i);function Mt(i,e,t={}){i.dispatchEvent(new CustomEvent(e,{bubbles:!0,detail:{step:i.step,...t}}))}function fs(i,e){i.dispatchEvent(Object.assign(new CustomEvent("error",{detail:{message:e}}),{message:e}))}function qc(i,e,{quiz:t,score:r}){t?.isRight!=null&&e.quiz?.isRight==null&&Mt(i,"answer",{kind:t.kind,right:t.isRight}),r&&r.made===r.moves&&r.made>(e.score?.made??0)&&Mt(i,"score",{right:r.right,moves:r.moves,seed:Number(i.getAttribute("seed"))})}function Kc(i,e){let t={...e?.attributes??Dr(i,Pe),...Dr(i,["detail","range","predict","breakpoints",...Nr]),...e?.impliedExample&&e.impliedExample!==om(e)&&{example:e.impliedExample},...e&&{program:e.program,graph:e.link,src:null,weight:null,step:e.frame.step||null},...e?.viewer.bookmark()};return Object.fromEntries(Object.entries(t).flatMap(([r,n])=>n==null?[]:[[r,String(n)]]))}function om({about:i}){let e=Or();return(e?[...e.algorithms,e.playground]:[]).find(({name:r})=>r===i.algorithm)?.exampleOfOldAddresses}var Ci=globalThis,Yc=i=>i,gs=Ci.trustedTypes,Jc=gs?gs.createPolicy("lit-html",{createHTML:i=>i}):void 0,tl="$lit$",Ct=`lit$${Math.random().toFixed(9).slice(2)}$`,rl="?"+Ct,sm=`<${rl}>`,Wr=Ci.document===void 0?{createTreeWalker:()=>({})}:document,io=()=>Wr.createComment(""),no=i=>i===null||typeof i!="object"&&typeof i!="function",il=Array.isArray,rd=i=>il(i)||typeof i?.[Symbol.iterator]=="function",el=`[ 	
\f\r]`,ro=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Xc=/-->/g,Zc=/>/g,Fr=RegExp(`>|${el}(?:([^\\s"'>=/]+)(${el}*=${el}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Qc=/'/g,ed=/"/g,id=/^(?:script|style|textarea|title)$/i,nl=i=>(e,...t)=>({_$litType$:i,strings:e,values:t}),nd=nl(1),Gb=nl(2),zb=nl(3),Q=Symbol.for("lit-noChange"),y=Symbol.for("lit-nothing"),td=new WeakMap,Hr=Wr.createTreeWalker(Wr,129);function od(i,e){if(!il(i)||!i.hasOwnProperty("raw"))throw Error("invalid template strings array");return Jc!==void 0?Jc.createHTML(e):e}var sd=(i,e)=>{let t=i.length-1,r=[],n,s=e===2?"<svg>":e===3?"<math>":"",a=ro;for(let l=0;l<t;l++){let c=i[l],p,g,b=-1,w=0;for(;w<c.length&&(a.lastIndex=w,g=a.exec(c),g!==null);)w=a.lastIndex,a===ro?g[1]==="!--"?a=Xc:g[1]!==void 0?a=Zc:g[2]!==void 0?(id.test(g[2])&&(n=RegExp("</"+g[2],"g")),a=Fr):g[3]!==void 0&&(a=Fr):a===Fr?g[0]===">"?(a=n??ro,b=-1):g[1]===void 0?b=-2:(b=a.lastIndex-g[2].length,p=g[1],a=g[3]===void 0?Fr:g[3]==='"'?ed:Qc):a===ed||a===Qc?a=Fr:a===Xc||a===Zc?a=ro:(a=Fr,n=void 0);let _=a===Fr&&i[l+1].startsWith("/>")?" ":"";s+=a===ro?c+sm:b>=0?(r.push(p),c.slice(0,b)+tl+c.slice(b)+Ct+_):c+Ct+(b===-2?l:_)}return[od(i,s+(i[t]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),r]},oo=class i{constructor({strings:e,_$litType$:t},r){let n;this.parts=[];let s=0,a=0,l=e.length-1,c=this.parts,[p,g]=sd(e,t);if(this.el=i.createElement(p,r),Hr.currentNode=this.el.content,t===2||t===3){let b=this.el.content.firstChild;b.replaceWith(...b.childNodes)}for(;(n=Hr.nextNode())!==null&&c.length<l;){if(n.nodeType===1){if(n.hasAttributes())for(let b of n.getAttributeNames())if(b.endsWith(tl)){let w=g[a++],_=n.getAttribute(b).split(Ct),$=/([.?@])?(.*)/.exec(w);c.push({type:1,index:s,name:$[2],strings:_,ctor:$[1]==="."?ys:$[1]==="?"?ws:$[1]==="@"?vs:Gr}),n.removeAttribute(b)}else b.startsWith(Ct)&&(c.push({type:6,index:s}),n.removeAttribute(b));if(id.test(n.tagName)){let b=n.textContent.split(Ct),w=b.length-1;if(w>0){n.textContent=gs?gs.emptyScript:"";for(let _=0;_<w;_++)n.append(b[_],io()),Hr.nextNode(),c.push({type:2,index:++s});n.append(b[w],io())}}}else if(n.nodeType===8)if(n.data===rl)c.push({type:2,index:s});else{let b=-1;for(;(b=n.data.indexOf(Ct,b+1))!==-1;)c.push({type:7,index:s}),b+=Ct.length-1}s++}}static createElement(e,t){let r=Wr.createElement("template");return r.innerHTML=e,r}};function jr(i,e,t=i,r){if(e===Q)return e;let n=r!==void 0?t._$Co?.[r]:t._$Cl,s=no(e)?void 0:e._$litDirective$;return n?.constructor!==s&&(n?._$AO?.(!1),s===void 0?n=void 0:(n=new s(i),n._$AT(i,t,r)),r!==void 0?(t._$Co??(t._$Co=[]))[r]=n:t._$Cl=n),n!==void 0&&(e=jr(i,n._$AS(i,e.values),n,r)),e}var bs=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:r}=this._$AD,n=(e?.creationScope??Wr).importNode(t,!0);Hr.currentNode=n;let s=Hr.nextNode(),a=0,l=0,c=r[0];for(;c!==void 0;){if(a===c.index){let p;c.type===2?p=new Li(s,s.nextSibling,this,e):c.type===1?p=new c.ctor(s,c.name,c.strings,this,e):c.type===6&&(p=new _s(s,this,e)),this._$AV.push(p),c=r[++l]}a!==c?.index&&(s=Hr.nextNode(),a++)}return Hr.currentNode=Wr,n}p(e){let t=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(e,r,t),t+=r.strings.length-2):r._$AI(e[t])),t++}},Li=class i{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,r,n){this.type=2,this._$AH=y,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=r,this.options=n,this._$Cv=n?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=jr(this,e,t),no(e)?e===y||e==null||e===""?(this._$AH!==y&&this._$AR(),this._$AH=y):e!==this._$AH&&e!==Q&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):rd(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==y&&no(this._$AH)?this._$AA.nextSibling.data=e:this.T(Wr.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:r}=e,n=typeof r=="number"?this._$AC(e):(r.el===void 0&&(r.el=oo.createElement(od(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===n)this._$AH.p(t);else{let s=new bs(n,this),a=s.u(this.options);s.p(t),this.T(a),this._$AH=s}}_$AC(e){let t=td.get(e.strings);return t===void 0&&td.set(e.strings,t=new oo(e)),t}k(e){il(this._$AH)||(this._$AH=[],this._$AR());let t=this._$AH,r,n=0;for(let s of e)n===t.length?t.push(r=new i(this.O(io()),this.O(io()),this,this.options)):r=t[n],r._$AI(s),n++;n<t.length&&(this._$AR(r&&r._$AB.nextSibling,n),t.length=n)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let r=Yc(e).nextSibling;Yc(e).remove(),e=r}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},Gr=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,r,n,s){this.type=1,this._$AH=y,this._$AN=void 0,this.element=e,this.name=t,this._$AM=n,this.options=s,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=y}_$AI(e,t=this,r,n){let s=this.strings,a=!1;if(s===void 0)e=jr(this,e,t,0),a=!no(e)||e!==this._$AH&&e!==Q,a&&(this._$AH=e);else{let l=e,c,p;for(e=s[0],c=0;c<s.length-1;c++)p=jr(this,l[r+c],t,c),p===Q&&(p=this._$AH[c]),a||(a=!no(p)||p!==this._$AH[c]),p===y?e=y:e!==y&&(e+=(p??"")+s[c+1]),this._$AH[c]=p}a&&!n&&this.j(e)}j(e){e===y?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},ys=class extends Gr{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===y?void 0:e}},ws=class extends Gr{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==y)}},vs=class extends Gr{constructor(e,t,r,n,s){super(e,t,r,n,s),this.type=5}_$AI(e,t=this){if((e=jr(this,e,t,0)??y)===Q)return;let r=this._$AH,n=e===y&&r!==y||e.capture!==r.capture||e.once!==r.once||e.passive!==r.passive,s=e!==y&&(r===y||n);n&&this.element.removeEventListener(this.name,this,r),s&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},_s=class{constructor(e,t,r){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(e){jr(this,e)}},ad={M:tl,P:Ct,A:rl,C:1,L:sd,R:bs,D:rd,V:jr,I:Li,H:Gr,N:ws,U:vs,B:ys,F:_s},am=Ci.litHtmlPolyfillSupport;am?.(oo,Li),(Ci.litHtmlVersions??(Ci.litHtmlVersions=[])).push("3.3.3");var ol=(i,e,t)=>{let r=t?.renderBefore??e,n=r._$litPart$;if(n===void 0){let s=t?.renderBefore??null;r._$litPart$=n=new Li(e.insertBefore(io(),s),s,void 0,t??{})}return n._$AI(i),n};var we={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},ee=i=>(...e)=>({_$litDirective$:i,values:e}),K=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,r){this._$Ct=e,this._$AM=t,this._$Ci=r}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}};var lm={},W=ee(class extends K{constructor(){super(...arguments),this.ot=lm}render(i,e){return e()}update(i,[e,t]){if(Array.isArray(e)){if(Array.isArray(this.ot)&&this.ot.length===e.length&&e.every((r,n)=>r===this.ot[n]))return Q}else if(this.ot===e)return Q;return this.ot=Array.isArray(e)?Array.from(e):e,this.render(e,t)}});var{I:cm}=ad,ld=i=>i;var xs=i=>i.strings===void 0,cd=()=>document.createComment(""),Oi=(i,e,t)=>{let r=i._$AA.parentNode,n=e===void 0?i._$AB:e._$AA;if(t===void 0){let s=r.insertBefore(cd(),n),a=r.insertBefore(cd(),n);t=new cm(s,a,i,i.options)}else{let s=t._$AB.nextSibling,a=t._$AM,l=a!==i;if(l){let c;t._$AQ?.(i),t._$AM=i,t._$AP!==void 0&&(c=i._$AU)!==a._$AU&&t._$AP(c)}if(s!==n||l){let c=t._$AA;for(;c!==s;){let p=ld(c).nextSibling;ld(r).insertBefore(c,n),c=p}}}return t},zt=(i,e,t=i)=>(i._$AI(e,t),i),dm={},Ii=(i,e=dm)=>i._$AH=e,dd=i=>i._$AH,$s=i=>{i._$AR(),i._$AA.remove()};var so=(i,e)=>{let t=i._$AN;if(t===void 0)return!1;for(let r of t)r._$AO?.(e,!1),so(r,e);return!0},ks=i=>{let e,t;do{if((e=i._$AM)===void 0)break;t=e._$AN,t.delete(i),i=e}while(t?.size===0)},pd=i=>{for(let e;e=i._$AM;i=e){let t=e._$AN;if(t===void 0)e._$AN=t=new Set;else if(t.has(i))break;t.add(i),um(e)}};function pm(i){this._$AN!==void 0?(ks(this),this._$AM=i,pd(this)):this._$AM=i}function hm(i,e=!1,t=0){let r=this._$AH,n=this._$AN;if(n!==void 0&&n.size!==0)if(e)if(Array.isArray(r))for(let s=t;s<r.length;s++)so(r[s],!1),ks(r[s]);else r!=null&&(so(r,!1),ks(r));else so(this,i)}var um=i=>{i.type==we.CHILD&&(i._$AP??(i._$AP=hm),i._$AQ??(i._$AQ=pm))},Ss=class extends K{constructor(){super(...arguments),this._$AN=void 0}_$AT(e,t,r){super._$AT(e,t,r),pd(this),this.isConnected=e._$AU}_$AO(e,t=!0){e!==this.isConnected&&(this.isConnected=e,e?this.reconnected?.():this.disconnected?.()),t&&(so(this,e),ks(this))}setValue(e){if(xs(this._$Ct))this._$Ct._$AI(e,this);else{let t=[...this._$Ct._$AH];t[this._$Ci]=e,this._$Ct._$AI(t,this,0)}}disconnected(){}reconnected(){}};var C=()=>new al,al=class{},sl=new WeakMap,S=ee(class extends Ss{render(i){return y}update(i,[e]){let t=e!==this.G;return t&&this.rt(void 0),(t||this.lt!==this.ct)&&(this.G=e,this.ht=i.options?.host,this.rt(this.ct=i.element)),y}rt(i){if(this.G!==void 0)if(this.isConnected||(i=void 0),typeof this.G=="function"){let e=this.ht??globalThis,t=sl.get(e);t===void 0&&(t=new WeakMap,sl.set(e,t)),t.get(this.G)!==void 0&&this.G.call(this.ht,void 0),t.set(this.G,i),i!==void 0&&this.G.call(this.ht,i)}else this.G.value=i}get lt(){return typeof this.G=="function"?sl.get(this.ht??globalThis)?.get(this.G):this.G?.value}disconnected(){this.lt===this.ct&&this.rt(void 0)}reconnected(){this.rt(this.ct)}});var ao,ll=class extends K{constructor(){super(...arguments);u(this,ao)}render(t){return t===o(this,ao)?Q:(h(this,ao,t),document.createTextNode(t))}};ao=new WeakMap;var mm=ee(ll);function hd(i){return Array.isArray(i)?i.map(hd):typeof i=="string"||typeof i=="number"?mm(String(i)):i}var cl=class extends K{render(e){return[hd(e)]}update(e,[t]){return e.type===we.CHILD?this.render(t):t}},fm=ee(cl);function f(i,...e){return nd(i,...e.map(t=>fm(t)))}var gm={start:"M4 3v10M13 3 6.5 8l6.5 5z",play:"m4.5 3 7 5-7 5z",pause:"M5 3v10M11 3v10",replay:"M3 8a5 5 0 1 0 1.6-3.7L2.5 6.2M2.5 2.5v3.7h3.7",still:"M3 3v10M6.5 3l6.5 5-6.5 5z",back:"m10 3-5 5 5 5",forward:"m6 3 5 5-5 5",down:"M8 2.5v10M4 9l4 4 4-4",up:"M8 13.5v-10M4 7l4-4 4 4",plus:"M8 3v10M3 8h10",minus:"M3 8h10",fit:"M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",close:"m4 4 8 8M12 4l-8 8",caret:"M5.5 7h5L8 10z",check:"m3 8.5 3.5 3.5L13 4.5",pencil:"m3 13 .7-3L11 2.7 13.3 5 6 12.3zM9.7 4 12 6.3",code:"M5 4.5 1.5 8 5 11.5M11 4.5 14.5 8 11 11.5M9 3 7 13",graph:"m4.3 10.7 3-5.4m1.4 0 3 5.4M5 12h6M6.5 4a1.5 1.5 0 1 0 0-.01M2 12a1.5 1.5 0 1 0 0-.01M11 12a1.5 1.5 0 1 0 0-.01"};function O(i,e){return f`
    <svg class=${e??y} viewBox="0 0 16 16" aria-hidden="true"><path d=${gm[i]} /></svg>`}var ud=8,dl='.menu > [aria-expanded="true"]',bm={ArrowDown:1,ArrowUp:-1};function Vt({id:i,label:e,title:t,key:r},n){return f`
    <div class="menu">
      <button type="button" id=${i} class="quiet" aria-expanded="false" title=${t??y}
        data-key=${r??y}>${e}${O("caret","filled")}</button>
      <div class="menu-list card">${n}</div>
    </div>`}function P({label:i,note:e,key:t},r,n={}){let{id:s,isOn:a,isDisabled:l,keepsMenuOpen:c}=n;return f`
    <button type="button" id=${s??y} class="menu-item" aria-description=${e??y}
      aria-pressed=${a??y} aria-disabled=${l||y} data-key=${t??y}
      ?data-keeps-open=${c} @click=${r}>
      <span>${i}${a?O("check"):y}${e?f`<small aria-hidden="true">${e}</small>`:y}</span>
      ${t?f`<kbd aria-hidden="true">${t}</kbd>`:y}
    </button>`}var md=i=>i.querySelector(dl)!==null;function fd(i){let e=()=>i.querySelector(dl)?.parentElement,t;function r(){let s=i.querySelector(dl);s?.parentElement?.contains(i.activeElement)&&s.focus({preventScroll:!0}),s?.setAttribute("aria-expanded","false"),t?.abort()}function n(s){r(),s.setAttribute("aria-expanded","true"),s.focus({preventScroll:!0}),wm(s,s.nextElementSibling),t=new AbortController;let a={capture:!0,signal:t.signal},l=c=>{c.composedPath().includes(s.parentElement)||r()};i.ownerDocument.addEventListener("pointerdown",l,a);for(let c of[i,i.ownerDocument])c.addEventListener("focusin",l,a)}i.addEventListener("click",({target:s})=>{let a=s.closest("button, a");!a||a.hasAttribute("data-keeps-open")||(a.matches('.menu > [aria-expanded="false"]')?n(a):r())},{capture:!0}),i.addEventListener("keydown",s=>{let{key:a,target:l}=s,c=e(),p=bm[a];if(c){if(a==="Escape"||a==="Enter"&&l instanceof HTMLInputElement)r();else if(p&&!l.matches("input, select"))ym(c,l,p);else return;s.preventDefault(),s.stopPropagation()}})}function ym(i,e,t){let r=[...i.querySelectorAll("button, input, select, slot")].flatMap(n=>n instanceof HTMLSlotElement?n.assignedElements():[n]).filter(n=>n.offsetWidth>0);r.at((r.indexOf(e)+t)%r.length)?.focus()}function wm(i,e){let{clientWidth:t}=i.ownerDocument.documentElement,r=i.getBoundingClientRect(),{host:n}=i.getRootNode(),s=n.getBoundingClientRect(),a=r.width/i.offsetWidth,l=getComputedStyle(n).overflowY!=="visible",c=r.top-Math.max(l?s.top:0,0),p=Math.min(l?s.bottom:innerHeight,innerHeight)-r.bottom,g=c>p&&r.top-s.top>s.bottom-r.bottom;e.classList.toggle("above",g),e.style.maxHeight=`${((g?c:p)-2*ud)/a}px`;let b=r.left+e.offsetWidth*a+ud-Math.min(s.right,t);e.style.left=`${-Math.min(Math.max(b,0),r.left)/a}px`}var gd=["menu","narration","stage","pseudocode","code","memory","timeline","controls","transport"],Ts=({panels:i})=>i.has("menu")||i.has("controls"),lo=i=>Ts(i)&&(i.about?.tabs.length??0)>1,Ni=i=>i.hasAttribute("data-page")&&!i.hasAttribute("data-playground")&&window.top===window,ze=({frame:i,panels:e,isEditing:t})=>e.has("code")&&!t&&i?.stepCode||void 0;function Lt(i){let{frame:e,panels:t,isEditing:r}=i;return!e||!t.has("pseudocode")||r||e.tab==="history"&&!e.history&&!Ts(i)?"outline":e.tab}var it=(i="")=>i.split(/`([^`]+)`/).map((e,t)=>t%2===1?f`<code>${e}</code>`:e);var pl=class extends K{render(e,t){return y}update({element:e},[t,r]){let{style:n}=e;return n.getPropertyValue(t)!==String(r)&&n.setProperty(t,String(r)),y}},oe=ee(pl),hl=class extends K{render(e){return y}update({parentNode:e},[t]){if(e.nodeName!=="SELECT")throw new Error("selectValue must be in the template of its <select>");let r=e;return t===void 0?r.selectedIndex=-1:(r.value!==t||r.selectedIndex<0)&&(r.value=t),y}},Me=ee(hl);function ve(i){return i.map(({value:e,label:t,title:r})=>f`<option value=${e} title=${r??y}>${t}</option>`)}function I(i){return({currentTarget:e})=>i(e.value)}function As(i){return({currentTarget:e})=>i(e.checked)}function Di(i,e,t){return i.map((r,n)=>f`
      <button type="button" aria-pressed=${n===e}
        @click=${()=>t(n)}>${r}</button>`)}function wt(){return f`
    <form method="dialog">
      <button type="submit" class="close" aria-label="Close">${O("close")}</button>
    </form>`}var te=i=>i.toLocaleString("en");var ul=i=>!i.buildingBlock&&!i.corollary,bd=i=>i.filter(ul).flatMap(vm);function vm({name:i,title:e,settings:t}){let r=t.find(({name:s})=>s==="variant"),n=r&&"choices"in r?r.choices.slice(1):[];return[[i,e],...n.map(s=>[`${i}/${s}`,`${e}, ${s}`])]}var N=ee(class extends K{constructor(i){if(super(i),i.type!==we.PROPERTY&&i.type!==we.ATTRIBUTE&&i.type!==we.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!xs(i))throw Error("`live` bindings can only contain a single expression")}render(i){return i}update(i,[e]){if(e===Q||e===y)return e;let t=i.element,r=i.name;if(i.type===we.PROPERTY){if(e===t[r])return Q}else if(i.type===we.BOOLEAN_ATTRIBUTE){if(!!e===t.hasAttribute(r))return Q}else if(i.type===we.ATTRIBUTE&&t.getAttribute(r)===e+"")return Q;return Ii(i),e}});var Br=()=>matchMedia("(prefers-reduced-motion: reduce)").matches,zr,Ce,Hi,vt,Bt,Ut,Vr,Wi,j,ml,fl,co,Fi,po,Es=class{constructor(e,t){u(this,j);u(this,zr);u(this,Ce);u(this,Hi,C());u(this,vt);u(this,Bt,{from:1,to:1,start:0,ms:0});u(this,Ut);u(this,Vr,!1);u(this,Wi,!1);h(this,zr,e),h(this,Ce,t)}get beat(){return o(this,Ut)}get msLeft(){return Math.max(o(this,Bt).start+o(this,Bt).ms-performance.now(),0)}refresh(){h(this,Vr,o(this,Ce).viewer()?.isScripted()===!0),!o(this,Vr)&&o(this,vt)?.beats.length&&this.finish()}start(e){h(this,vt,e>0?o(this,Ce).viewer()?.motionPlan():void 0),d(this,j,Fi).call(this,0,1,o(this,vt)?d(this,j,co).call(this):e)}finish(){this.start(0)}replay(){d(this,j,ml).call(this),o(this,Ce).pause(),d(this,j,po).call(this),d(this,j,Fi).call(this,0,1,d(this,j,co).call(this))}showStills(){o(this,Vr)&&(d(this,j,po).call(this),d(this,j,Fi).call(this,0,1,d(this,j,co).call(this)))}nextStill(){let e=d(this,j,fl).call(this)%1;d(this,j,ml).call(this),o(this,Ce).pause(),d(this,j,po).call(this);let t=o(this,vt)?.beats.find(r=>r.arrival>e)?.arrival??1;d(this,j,Fi).call(this,e,t,Br()?0:(t-e)*d(this,j,co).call(this))}tick(){let e=this.msLeft>0,t=d(this,j,fl).call(this),r=o(this,vt)?.beats.find(({end:n})=>t<n);return o(this,Hi).value&&(o(this,Hi).value.valueAsNumber=t),r!==o(this,Ut)&&(h(this,Ut,r),o(this,zr).update()),{t:Br()?r?.arrival??1:t,isRunning:e}}template({frame:e,isEditing:t}){let r=n=>{o(this,Ce).pause(),d(this,j,po).call(this),d(this,j,Fi).call(this,Number(n),Number(n),0)};return f`
      <div id="motion" class=${o(this,Vr)?"row":"row empty"}
        ?hidden=${t||e?.detail!=="story"||e.quiz!==null}>
        <button type="button" id="replay" class="link" aria-label="Replay" title="Play the motion again (R)"
          @click=${()=>this.replay()}>${O("replay")}<span>Replay</span></button>
        <button type="button" id="still" class="link" aria-label="Still by still" ?hidden=${!o(this,Wi)}
          title="Go through the motion one still at a time (N)"
          @click=${()=>this.nextStill()}>${O("still")}<span>Still by still</span></button>
        <input id="motion-scrubber" type="range" min="0" max="1" step="any" value="1" aria-label="Place in the motion"
          ?hidden=${!o(this,Wi)} aria-valuetext=${o(this,Ut)?.caption??"The end"} ${S(o(this,Hi))}
          @input=${I(r)} @pointerup=${o(this,zr).focus} />
        <p id="beat" aria-live=${this.msLeft>0&&o(this,Bt).to===1?"off":"polite"}>${o(this,Ut)?.caption}</p>
      </div>`}};zr=new WeakMap,Ce=new WeakMap,Hi=new WeakMap,vt=new WeakMap,Bt=new WeakMap,Ut=new WeakMap,Vr=new WeakMap,Wi=new WeakMap,j=new WeakSet,ml=function(){h(this,Wi,!0),o(this,zr).update()},fl=function(){let{from:e,to:t,ms:r}=o(this,Bt);return r>0?t-(t-e)*this.msLeft/r:t},co=function(){return(o(this,vt)?.seconds??0)*1e3/o(this,Ce).speed()},Fi=function(e,t,r){h(this,Bt,{from:e,to:t,ms:r,start:performance.now()})},po=function(){o(this,Ce).repaint(),o(this,Ce).viewer()?.replay(),o(this,vt)??h(this,vt,o(this,Ce).viewer()?.motionPlan())};function bl(i,e,t){let r=new Map,n=0,s=!1,a,l=()=>{a?.drag.cancel(),a=void 0};i.addEventListener("pointerdown",p=>{if(p.button!==0)return;let g=e(p);i.setPointerCapture(p.pointerId),r.set(p.pointerId,g),n=r.size===1?0:4,s=p.pointerType==="touch"&&t.ignoresOneFinger?.()===!0,t.point(r.size===1&&!s?g:void 0),t.press?.(g),l();let b=r.size===1?t.grab?.(g):void 0;a=b&&{drag:b,from:p}}),i.addEventListener("pointermove",p=>{let[g,b]=[e(p),r.get(p.pointerId)];if(!b)return t.point(g);n=Math.max(n,gl(g,b)),n>=4&&r.set(p.pointerId,g);let w=[...r].find(([_])=>_!==p.pointerId)?.[1];w?t.zoom?.(gl(g,w)/Math.max(gl(b,w),1),w):a?a.drag.move({x:p.clientX-a.from.clientX,y:p.clientY-a.from.clientY}):n>=4&&!s&&t.drag({x:g.x-b.x,y:g.y-b.y},g)}),i.addEventListener("pointerup",p=>{if(!r.delete(p.pointerId))return;let g=a?.drag.finish();a=void 0,g?p.stopPropagation():s||(n<4?t.click:t.drop)?.()}),i.addEventListener("pointercancel",p=>r.delete(p.pointerId)&&l()),i.addEventListener("pointerleave",()=>t.point(void 0));let c=p=>{let g=p.ctrlKey||i.getRootNode().host.matches(":focus-within");if(!t.zoom||!g)return;p.preventDefault();let b=p.deltaY*(p.deltaMode===WheelEvent.DOM_DELTA_PIXEL?1:30);t.zoom(Math.exp(-Math.max(-150,Math.min(b,150))/400),e(p))};i.addEventListener("wheel",c,{passive:!1})}function gl(i,e){return Math.hypot(i.x-e.x,i.y-e.y)}var yl=["stage","memory","timeline"],_m=14,$l=i=>Number.parseFloat(getComputedStyle(i).fontSize)/_m,kl=i=>i.closest(".palette.dark")!==null,xm=.55,$m=450,bo=1.6,z,qt,ho,uo,mo,Ot,fo,go,It,x,Rs,Ve,nt,Ps,wl,vl,Ms,Cs,Ls,_l,xl,yd,Os=class{constructor(e){u(this,x);ge(this,"refs",{stage:C(),memory:C(),timeline:C(),preview:C()});u(this,z);u(this,qt);ge(this,"editor");u(this,ho);u(this,uo,"");u(this,mo);u(this,Ot,!0);u(this,fo,{start:0,ms:0});u(this,go,!0);u(this,It);h(this,z,e)}get spoken(){return o(this,uo)}get preview(){return o(this,It)}bind(){d(this,x,xl).call(this,"stage"),d(this,x,xl).call(this,"memory"),d(this,x,yd).call(this);let e=new ResizeObserver(()=>this.repaint());for(let t of yl)e.observe(d(this,x,Ve).call(this,t))}watchScreen(e){let t=()=>{this.repaint(),matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change",t,{signal:e,once:!0})};t()}open(e){if(h(this,qt,e),!e)for(let t of[...yl,"preview"])d(this,x,Ve).call(this,t).width=0;this.animate(0)}moveCursor(e,t){o(this,z).motion.finish(),h(this,ho,e),h(this,uo,d(this,x,nt).call(this,e)?.moveCursor(e,t)??""),o(this,z).onPoint(),d(this,x,Ps).call(this,e)?.followCursor(),this.repaint()}click(e=o(this,ho)??"stage"){try{d(this,x,nt).call(this,e)?.click()}catch(t){o(this,z).fail(t)}o(this,z).onInput(),o(this,z).motion.start(Br()?0:$m),this.repaint()}zoom(e,t){let r=d(this,x,Ve).call(this,"stage"),n=d(this,x,Cs).call(this,r.clientWidth/2,r.clientHeight/2),s=this.editor?void 0:o(this,qt)?.centerOfZoom(),[a=n.x,l=n.y]=t?[t.x,t.y]:s??[];o(this,z).motion.finish(),d(this,x,nt).call(this,"stage")?.zoom(e,a,l),d(this,x,Rs).call(this)}pan(e,t){let{clientWidth:r,clientHeight:n}=d(this,x,Ve).call(this,"stage"),{x:s,y:a}=d(this,x,Cs).call(this,-e*r,-t*n);o(this,z).motion.finish(),d(this,x,nt).call(this,"stage")?.point("stage",void 0,void 0),d(this,x,nt).call(this,"stage")?.drag("stage",s,a),d(this,x,Rs).call(this)}fit(){d(this,x,nt).call(this,"stage")?.fit(),d(this,x,Rs).call(this)}animate(e){h(this,fo,{start:performance.now(),ms:e}),o(this,z).motion.start(e),h(this,Ot,!0),d(this,x,vl).call(this)}repaint(){h(this,Ot,!0),d(this,x,wl).call(this)}};z=new WeakMap,qt=new WeakMap,ho=new WeakMap,uo=new WeakMap,mo=new WeakMap,Ot=new WeakMap,fo=new WeakMap,go=new WeakMap,It=new WeakMap,x=new WeakSet,Rs=function(){o(this,z).onZoom(),this.repaint()},Ve=function(e){let t=this.refs[e].value;if(!t)throw new Error(`the ${e} canvas has not been rendered`);return t},nt=function(e){return e==="stage"&&this.editor||o(this,qt)},Ps=function(e){return e==="stage"&&!this.editor?o(this,z).weights:void 0},wl=function(){o(this,mo)??h(this,mo,requestAnimationFrame(()=>{h(this,mo,void 0);try{d(this,x,vl).call(this)}catch(e){o(this,z).fail(e)}}))},vl=function(){let e=o(this,qt);if(!e)return;let{start:t,ms:r}=o(this,fo),n=r>0?Math.min((performance.now()-t)/r,1):1,s=o(this,z).motion.tick(),a=kl(d(this,x,Ve).call(this,"stage")),l=g=>d(this,x,_l).call(this,g,d(this,x,Ls).call(this),(b,w,_)=>d(this,x,nt).call(this,g)?.paint(g,b,w,_,a,g==="stage"?s.t:n)),c=g=>(g==="stage"||!o(this,go))&&e.isMoving(g);yl.filter(g=>o(this,Ot)||c(g)).forEach(l);let p=o(this,It);if(p&&o(this,Ot)&&d(this,x,_l).call(this,"preview",d(this,x,Ls).call(this)*xm,(g,b,w)=>{d(this,x,Ms).call(this,p.fraction,e.preview(p.fraction,g,b,w,a))}),o(this,Ot)){let g=d(this,x,Ve).call(this,"stage").clientHeight;o(this,z).onPaint(),d(this,x,Ve).call(this,"stage").clientHeight!==g&&l("stage")}h(this,Ot,!1),h(this,go,n===1),(n<1||s.isRunning)&&d(this,x,wl).call(this)},Ms=function(e,t=o(this,It)?.caption??""){let r=o(this,It);h(this,It,e===void 0?void 0:{fraction:e,caption:t}),(r?.fraction!==e||r?.caption!==o(this,It)?.caption)&&o(this,z).update()},Cs=function(e,t){let r=d(this,x,Ls).call(this);return{x:e/r,y:t/r}},Ls=function(){return $l(d(this,x,Ve).call(this,"stage"))},_l=function(e,t,r){let n=d(this,x,Ve).call(this,e),{clientWidth:s,clientHeight:a}=n,l=n.getContext("2d");if(!l||s===0||a===0)return;let c=devicePixelRatio*Math.min(Math.max(Math.round(10*n.getBoundingClientRect().width/s)/10,1),3),[p,g]=[Math.round(s*c),Math.round(a*c)];(n.width!==p||n.height!==g)&&Object.assign(n,{width:p,height:g}),l.setTransform(t*p/s,0,0,t*g/a,0,0),l.direction="ltr",r(l,s/t,a/t)},xl=function(e){let t=d(this,x,Ve).call(this,e);bl(t,r=>d(this,x,Cs).call(this,r.offsetX,r.offsetY),{point:r=>{d(this,x,nt).call(this,e)?.point(e,r?.x,r?.y)&&(this.repaint(),o(this,z).onPoint());let n=d(this,x,Ps).call(this,e);n?.point(r),t.style.cursor=n?.isPointedAt?"ns-resize":d(this,x,nt).call(this,e)?.cursor()??""},grab:r=>(o(this,z).motion.finish(),this.repaint(),d(this,x,Ps).call(this,e)?.grab(r)),click:()=>this.click(e),drag:r=>{d(this,x,nt).call(this,e)?.drag(e,r.x,r.y),this.repaint()},drop:o(this,z).onInput,zoom:e==="stage"?(r,n)=>this.zoom(r,n):void 0,ignoresOneFinger:o(this,z).stepsByTouch})},yd=function(){let e=d(this,x,Ve).call(this,"timeline"),t=({x:n})=>Math.min(Math.max((n-2)/(e.clientWidth-4),0),1),r=n=>{d(this,x,Ms).call(this,void 0),o(this,z).go({scrub:t(n)})};bl(e,n=>({x:n.offsetX,y:n.offsetY}),{point:n=>{d(this,x,Ms).call(this,n&&o(this,qt)&&t(n)),this.repaint()},press:r,drag:(n,s)=>r(s)})};var km=1500,Sm=200,Tm={ArrowRight:"next",PageDown:"next",ArrowLeft:"previous",PageUp:"previous",Home:"start",End:"end"},_t,Be,fe,ji,B,Gi,Kt,wo,Se,zi,Yt,F,Is,Sl,wd,Ns,yo,vd,_d,xd,Ds=class{constructor(e){u(this,F);u(this,_t);u(this,Be,[0,1].map(()=>Gt("pram-mst")));u(this,fe,Gt("canvas",{id:"race-plot"}));u(this,ji);u(this,B);u(this,Gi,new AbortController);u(this,Kt);u(this,wo,!1);u(this,Se,0);u(this,zi,"");u(this,Yt);h(this,_t,e);for(let t of o(this,Be))t.setAttribute("panels","stage narration"),t.addEventListener("statechange",()=>d(this,F,xd).call(this,t));o(this,fe).setAttribute("role","img");for(let t of["click","pointermove"])o(this,fe).addEventListener(t,r=>d(this,F,_d).call(this,r));new ResizeObserver(()=>this.paint()).observe(o(this,fe))}get time(){return o(this,Se)}get weights(){return o(this,zi)}get error(){return o(this,Yt)}controls(){let e=!o(this,B),t=o(this,Yt)===void 0?"Running both algorithms\u2026":"The race could not be run.",r=({target:n})=>this.seek(n.valueAsNumber);return f`
      <div id="race-controls" class="row">
        <button type="button" id="back" ?disabled=${e} @click=${()=>this.go("previous")}>Back</button>
        <button type="button" id="onward" class="primary" ?disabled=${e} @click=${()=>this.go("next")}>Next</button>
        <button type="button" id="race-play" ?disabled=${e}
          @click=${()=>this.togglePlay()}>${o(this,Kt)===void 0?"Play":"Pause"}</button>
        <input id="clock" type="range" min="0" max=${o(this,B)?.endTime()??0} aria-label="The common clock"
          ?disabled=${e} .value=${N(String(o(this,Se)))} @input=${r} />
      </div>
      <div id="race-status" role="status">${o(this,B)?.status(o(this,Se))??t}</div>`}sides(){let e={handleEvent:n=>d(this,F,vd).call(this,n),capture:!0},t=o(this,B)?.titles()??[],r=(n,s)=>f`<div><h3>${t[s]??"\u2026"}</h3>${n}</div>`;return f`
      <div id="race" ?hidden=${o(this,Yt)!==void 0} @keydown=${e}>${o(this,Be).map(r)}</div>
      ${o(this,fe)}`}async load(e,t,r){this.stop(),[jt(this,ji)._,jt(this,zi)._,jt(this,Se)._]=[e,t,r],o(this,_t).update();let{signal:n}=o(this,Gi);try{if(await customElements.whenDefined("pram-mst"),n.aborted||(await Promise.all(o(this,Be).map((c,p)=>Am(c,{...e[p],weights:t}))),n.aborted))return;let[s,a]=d(this,F,Sl).call(this),l=s.race(a);h(this,B,l),o(this,fe).setAttribute("aria-label",l.words()),await this.seek(o(this,Se)),await d(this,F,wd).call(this,l,n)}catch(s){n.aborted||this.fail(Z(s))}}fail(e){this.stop(),[jt(this,Yt)._,jt(this,Se)._]=[e,0],o(this,_t).update()}stop(){o(this,Gi).abort(),h(this,Gi,new AbortController),o(this,B)&&ne(o(this,B)),[jt(this,B)._,jt(this,Yt)._]=[void 0,void 0],d(this,F,yo).call(this),this.paint()}async go(e){d(this,F,yo).call(this),e==="next"||e==="forward"?await d(this,F,Ns).call(this,1):e==="previous"||e==="back"?await d(this,F,Ns).call(this,-1):e==="start"||e==="end"?await this.seek(e==="end"?1/0:0):typeof e=="object"&&"time"in e&&await this.seek(e.time)}togglePlay(){o(this,Kt)!==void 0?d(this,F,yo).call(this):o(this,B)&&h(this,Kt,setInterval(()=>d(this,F,Ns).call(this,1),km)),o(this,_t).update()}async seek(e){let t=o(this,B),r=Math.min(Math.max(Math.round(e),0),t?.endTime()??Number.MAX_SAFE_INTEGER);h(this,Se,r),t&&(await Promise.all(o(this,Be).map(n=>n.seekTime(r))),t===o(this,B)&&(o(this,_t).update(),this.paint(),o(this,_t).onChange()))}setTheme(e){for(let t of o(this,Be))Ge(t,{theme:e});this.paint()}setProjected(e){h(this,wo,e);for(let t of o(this,Be))t.toggleAttribute("data-projected",e)}paint(){let e=d(this,F,Is).call(this),[t,r]=[o(this,fe).clientWidth/e,o(this,fe).clientHeight/e],n=o(this,fe).getContext("2d");!o(this,B)||!n||!(t>0)?o(this,fe).width=0:o(this,B).paint(n,t,r,devicePixelRatio*e,o(this,Se),o(this,_t).isDark())}figure(e){if(!o(this,B))throw new Error("the two runs of the comparison are not ready yet");return o(this,B).figure(...d(this,F,Sl).call(this),o(this,Se),e)}};_t=new WeakMap,Be=new WeakMap,fe=new WeakMap,ji=new WeakMap,B=new WeakMap,Gi=new WeakMap,Kt=new WeakMap,wo=new WeakMap,Se=new WeakMap,zi=new WeakMap,Yt=new WeakMap,F=new WeakSet,Is=function(){return o(this,wo)?$l(o(this,fe)):1},Sl=function(){let[e,t]=o(this,Be).map(r=>r.shell.viewer);if(!e||!t)throw new Error("one of the two runs is missing");return[e,t]},wd=async function(e,t){let r=performance.now(),n=()=>{performance.now()<r+Sm||(this.paint(),r=performance.now())};o(this,fe).setAttribute("aria-busy","true"),await bt(()=>e.advance(),t,n)&&(o(this,fe).setAttribute("aria-busy","false"),this.paint())},Ns=async function(e){if(!o(this,B))return;let t=o(this,Se);await Promise.all(o(this,Be).map(n=>e>0?n.next():n.previous()));let r=o(this,Be).map(n=>(n.time-t)*e).filter(n=>n>0);r.length===0&&d(this,F,yo).call(this),await this.seek(t+e*Math.min(...r))},yo=function(){clearInterval(o(this,Kt)),h(this,Kt,void 0)},vd=function(e){let t=Tm[e.key];!t||e.ctrlKey||e.metaKey||e.altKey||(e.preventDefault(),e.stopPropagation(),this.go(t))},_d=function({type:e,buttons:t,offsetX:r}){let n=o(this,B)?.timeAt(r/d(this,F,Is).call(this),o(this,fe).clientWidth/d(this,F,Is).call(this));n!==void 0&&(e==="click"||t===1)&&this.go({time:n})},xd=function(e){let{weights:t=""}=e.state;o(this,B)&&o(this,ji)&&t!==o(this,zi)&&this.load(o(this,ji),t,o(this,Se))};async function Am(i,e){Ge(i,{view:null,detail:null,model:null,tree:null,positions:null,...e}),await i.ready,Ge(i,{view:i.shell.viewer?.about().views[0]??null})}function Zt(i,e){let t=Or()?.algorithms.find(({name:r})=>r===e?.algorithm);return t!==void 0&&ul(t)&&!i.hasAttribute("exercise")}function Ui({host:i,closeEditor:e},t){!Zt(i,t)||i.hasAttribute("compare")||(e(),i.pause(),Ge(i,{clock:null,compare:t?.algorithm==="boruvka"?"johnson-metaxas":"boruvka"}))}var Tl=i=>Ge(i,{compare:null,clock:null}),Jt,vo,Vi,Xt,Bi,$d,kd,Fs=class{constructor(e,t){u(this,Bi);u(this,Jt);u(this,vo);u(this,Vi);u(this,Xt);h(this,Jt,e),h(this,vo,t)}get race(){return o(this,Xt)&&o(this,Vi)}follow(e){let{host:t}=o(this,Jt),r=t.getAttribute("compare");if(!e||r===null||!Zt(t,e.about)){this.race?.stop(),h(this,Xt,void 0);return}let n=o(this,Vi)??d(this,Bi,kd).call(this),s=e.viewer.weights()??"",a=Number(t.getAttribute("clock"))||0,l=o(this,Xt);h(this,Xt,{rival:r,run:e,weights:s}),n.setProjected(t.hasAttribute("presenting")),n.setTheme(t.getAttribute("theme")),l?.rival!==r||l.run!==e||l.weights!==s&&n.weights!==s?d(this,Bi,$d).call(this,n,e,r,s,a):a!==n.time&&n.error===void 0&&n.seek(a)}template({about:e,panels:t}){let{race:r}=this;if(!r)return y;let{host:n,focus:s}=o(this,Jt),a=bd(Or()?.algorithms??[]).map(([c,p])=>({value:c,label:p})),l=()=>{Tl(n),s()};return f`
      <section id="compare" aria-label="Two algorithms on one clock">
        <div id="rivals" class="row" ?hidden=${!t.has("menu")}>
          <label><b>${e?.title}</b> against
            <select id="rival" @change=${I(c=>Ge(n,{compare:c}))}>
              ${ve(a)}${Me(o(this,Xt)?.rival)}
            </select>
          </label>
          <button type="button" id="end-compare" class="link" @click=${l}>Stop comparing</button>
        </div>
        ${r.controls()}
        <p id="race-error" role="alert" ?hidden=${r.error===void 0}>${it(r.error)}</p>
        ${r.sides()}
      </section>`}};Jt=new WeakMap,vo=new WeakMap,Vi=new WeakMap,Xt=new WeakMap,Bi=new WeakSet,$d=function(e,{viewer:t},r,n,s){try{e.load(t.raceSides(r).map(Object.fromEntries),n,s)}catch(a){e.fail(Z(a)),fs(o(this,Jt).host,Z(a))}},kd=function(){let{host:e,update:t}=o(this,Jt),r=()=>{ke(e,{clock:n.time>0?String(n.time):null}),n.weights!==(e.getAttribute("weights")??"")&&e.setAttribute("weights",n.weights),Mt(e,"statechange")},n=new Ds({update:t,onChange:r,isDark:o(this,vo)});return h(this,Vi,n),n};var _o=["story","steps","cycles"];var D={algorithm:{label:"Choose an algorithm",key:"A"},graph:{label:"Your graph\u2026",note:"Paste, open or generate one",key:"G"},edit:{label:"Edit",note:"Draw on this graph",key:"E"},tree:{label:"Your tree\u2026",note:"Choose the tree to verify",key:"V"},share:{label:"Share",key:"S"},export:{label:"Export\u2026",note:"Slides, figures and handouts",key:"S"},settings:{label:"Model and settings",note:"The machine\u2019s rule, and parameters",key:"M"},costs:{label:"Costs",note:"Time, work and processors",key:"C"},seed:{label:"Another seed",note:"Run again with new coin flips",key:"Z"},predict:{label:"Predict",note:"Ask me before each move",key:"Q"},breakIt:{label:"Break it",note:"Switch a safeguard off",key:"B"},compare:{label:"Compare\u2026",note:"Race another algorithm",key:"K"},theme:{label:"Dark theme",key:"D"},goTo:{label:"Go to a step or an event",key:"J"},history:{label:"History",note:"What becomes of an edge, and why",key:"H"},lemmas:{label:"Lemmas",note:"Do they hold in this run?",key:"L"},paper:{label:"Paper",note:"From its sections into the run",key:"P"},counters:{label:"Count as it goes",note:"Time and work so far, under the code",key:"#"},why:{label:"Why this line?",note:"The general argument, and its cost",key:"Y"},lines:{label:"Run to a line",note:"Makes the outline\u2019s lines clickable",key:"U"}};function Sd(i,e){let r=[...i.querySelectorAll("[data-key]")].find(n=>n.dataset.key===e.toUpperCase()&&!n.closest("[hidden]"));return r?.click(),r!==void 0}function xo({step:i,detail:e,cycle:t,cycles:r}){return i+ +(e==="cycles"&&(t??0)+1<r.length)}var Em={label:"How?",note:"Open what was just told, in more detail",key:"\u2193"},Rm={label:"Out",note:"Back to what this is a part of",key:"\u2191"};function Td({about:i,frame:e},t){let{go:r}=t,{label:n,key:s}=D.goTo,a=e&&(Al(e)||`Step ${te(xo(e))}`),l=i?.moments.map((c,p)=>P({label:c},()=>r({moment:p})))??[];return Vt({id:"place-button",label:f`<span id="press">${a??"Go to"}</span>`,title:`${n} (${s})`,key:s},f`
      ${P(Em,()=>r("into"),{isDisabled:e?.detail==="cycles"})}
      ${P(Rm,()=>r("out"))}
      ${P({label:"To the start",key:"Home"},()=>r("start"))}
      ${P({label:"To the end",key:"End"},()=>r("end"))}
      ${W([i,e],()=>Pm(i,e,t))}
      <div id="moments" ?hidden=${l.length===0}><h2>Jump to</h2>${l}</div>`)}function Al({explanation:i,score:e}){if(!i)return e?`${e.made} of ${e.moves} moves made, ${e.right} right`:"";let[t,r]=i;return t===0?`${r} ${r===1?"scene":"scenes"}`:`${t} of ${r}`}function Pm(i,e,{go:t}){let r=({currentTarget:n})=>{let s=n.valueAsNumber,a=Number.isNaN(s)?e?.step??0:Math.trunc(s);t({step:Math.min(Math.max(a,0),i?.steps??0)})};return f`
    <div class="menu-item">
      <label>
        Machine step
        <input id="step" type="number" min="0" max=${i?.steps??y}
          .value=${N(e?String(xo(e)):"")} @change=${r} />
        <span id="steps">${i&&`of ${te(i.steps)}`}</span>
      </label>
    </div>`}var Mm={story:"Story",steps:"Machine steps",cycles:"Cycles"};function Ad(i,{timeline:e,hint:t,more:r},n){let{panels:s,frame:a}=i,l=s.has("controls")||s.has("transport"),c=s.has("controls")||s.has("timeline");return f`
    <footer id="controls" class=${c?"full":y} ?hidden=${i.isPresenting||!l&&!c}>
      ${t}
      <div id="transport" class="row" ?hidden=${!l}>
        ${c?y:Cm(i,n)}${Lm(i,n)}
      </div>
      <div id="place" class="row">
        ${e}
        ${c?Td(i,n):f`<span id="press">${a&&Al(a)}</span>`}
        ${r}
      </div>
      <div id="details" class="segmented" role="group" aria-label="Level of detail" ?hidden=${!s.has("controls")}>
        ${_o.map(p=>Om(p,i,n))}
      </div>
    </footer>`}function Cm({frame:i},{go:e}){return f`
    <button type="button" id="start" class="quiet" aria-label="To the start" title="To the start (Home)"
      aria-disabled=${i?.atStart??y} @click=${()=>e("start")}>${O("start")}</button>`}function Lm({frame:i,panels:e,isPlaying:t},{go:r,togglePlay:n}){let{atStart:s=y,atEnd:a=y}=i??{},l=t?"Pause":"Play";return f`
    <button type="button" id="previous" aria-label="Back" title="Back (←)" aria-disabled=${s}
      @click=${()=>r("back")}>${O("back")}<span class="label">Back</span></button>
    <button type="button" id="next" class="primary" title="Next (→)" aria-disabled=${a}
      @click=${()=>r("forward")}>Next${O("forward")}</button>
    <button type="button" id="play" class="quiet" aria-label=${l} title="${l} (Space)"
      ?hidden=${!e.has("controls")} @click=${n}>
      ${t?O("pause"):O("play","filled")}<span id="play-label" class="label">${l}</span>
    </button>`}function Om(i,{frame:e},{go:t}){let r=Mm[i];return f`
    <button type="button" aria-label=${r} aria-pressed=${i===e?.detail} @click=${()=>t({detail:i})}>
      ${i==="steps"?f`<span class="label">${r}</span><span class="short-label">Steps</span>`:r}
    </button>`}var Qt="pram-mst:";function xt(i){try{return localStorage.getItem(Qt+i)}catch{return null}}function _e(i,e){try{return e===null?localStorage.removeItem(Qt+i):localStorage.setItem(Qt+i,e),!0}catch{return!1}}function qi(){try{return Object.keys(localStorage).filter(e=>e.startsWith(Qt)).map(e=>e.slice(Qt.length))}catch{return[]}}function Ed(i,e,t){if(_e(e,t))return i!==void 0&&_e(i,null),!0;let r=i===void 0?null:xt(i);if(i===void 0||r===null)return!1;let n=e.length+t.length-i.length-r.length;return _e(i,r+" ".repeat(Math.max(n,0)))?(_e(i,null),_e(e,t)?!0:(_e(i,r),!1)):!1}function El(i,e,t){addEventListener("storage",({key:r})=>(r===null||r.startsWith(Qt+i))&&e(),{signal:t}),addEventListener("pageshow",({persisted:r})=>r&&e(),{signal:t})}function Hs(i){try{return sessionStorage.getItem(Qt+i)}catch{return null}}function $o(i,e){try{sessionStorage.setItem(Qt+i,e)}catch{}}function ko(i){try{return JSON.parse(xt(i)??"")??void 0}catch{return}}var Rd="hint",Im=1,So,Ur,Ws=class{constructor(e){u(this,So);u(this,Ur,"waiting");h(this,So,e)}follow({frame:e,isPlaying:t,isAutoplay:r}){if(!e?.atStart||e.atEnd||e.quiz||t||r)h(this,Ur,"over");else if(o(this,Ur)==="waiting"){let n=Ni(o(this,So).host)&&xt(Rd)===null;n&&_e(Rd,JSON.stringify({version:Im})),h(this,Ur,n?"shown":"over")}}template({panels:e,isEditing:t}){return o(this,Ur)!=="shown"||t||!e.has("controls")?y:f`<p id="hint" role="note">Press <b>Next</b> to see the first move.</p>`}};So=new WeakMap,Ur=new WeakMap;function er(i){let[e,t]=[2166136261,19088743];for(let r=0;r<i.length;r++)e=Math.imul(e^i.charCodeAt(r),16777619),t=Math.imul(t^i.charCodeAt(i.length-1-r),16777619);return[e>>>0,t>>>0,i.length].map(r=>r.toString(36)).join("-")}var Rl=()=>Array.from(crypto.getRandomValues(new Uint32Array(2)),i=>i.toString(36)).join(""),js=({revision:i})=>Number.parseInt(i,10),Gs=(i,e)=>JSON.stringify(i)===JSON.stringify(e),ot,tr,rr,st,Yi,L,Nt,zs,Vs,Pd,Ki,Bs,Ji=class{constructor(e,t=()=>!0){u(this,L);u(this,ot);u(this,tr);u(this,rr);u(this,st,new Map);u(this,Yi,new Map);h(this,ot,e),h(this,tr,`records/${e.name}/`),h(this,rr,t)}all(){return d(this,L,Vs).call(this)}get(e){return this.all().find(t=>t.id===e)}latest({id:e,revision:t}){return d(this,L,zs).call(this,t)??this.get(e)}add(e){return d(this,L,Bs).call(this,{id:Rl(),revision:`1-${Rl()}`,added:Date.now(),value:e})}save(e,t){if(Gs(t,e.value))return{record:e};let r=d(this,L,zs).call(this,e.revision);if(r){let s=o(this,st).delete(d(this,L,Nt).call(this,r))?r.replaces:d(this,L,Nt).call(this,r);return r.copyOf!==e.id?{record:d(this,L,Ki).call(this,r,t,s)}:{record:d(this,L,Ki).call(this,r,o(this,ot).asCopy(t),s),conflict:"changed"}}let n=this.get(e.id);return n?Gs(t,n.value)?{record:n}:Gs(e.value,n.value)?this.save(n,t):{record:this.add(o(this,ot).asCopy(t)),conflict:"changed"}:{record:d(this,L,Ki).call(this,e,t),conflict:"deleted"}}remove({revision:e}){let t=d(this,L,zs).call(this,e);if(!t)return!1;for(let n of d(this,L,Vs).call(this).filter(({copyOf:s})=>s===t.id))d(this,L,Ki).call(this,n,n.value,d(this,L,Nt).call(this,n));let r=o(this,st).delete(d(this,L,Nt).call(this,t))?t.replaces:d(this,L,Nt).call(this,t);return r!==void 0&&_e(r,null),!0}restore(e){let t=this.get(e.id);return t?Gs(t.value,e.value)?t:this.add(o(this,ot).asCopy(e.value)):d(this,L,Ki).call(this,e,e.value)}migrate(e,t,r,n){if([...o(this,st).values()].some(({replaces:l})=>l===e))return;let s=`0-${er(JSON.stringify([t,r]))}`,a=d(this,L,Bs).call(this,{id:t,revision:s,added:n,value:r,replaces:e});a.isRefused&&o(this,st).set(d(this,L,Nt).call(this,a),{...a,isRefused:!1})}follow(e,t){El(o(this,tr),()=>o(this,rr).call(this)&&e(),t)}};ot=new WeakMap,tr=new WeakMap,rr=new WeakMap,st=new WeakMap,Yi=new WeakMap,L=new WeakSet,Nt=function({revision:e}){return o(this,tr)+e},zs=function(e){return d(this,L,Vs).call(this).find(t=>t.revision===e)},Vs=function(){for(let[a,l]of o(this,st))js(l)===0&&xt(l.replaces??"")===null&&o(this,st).delete(a);let e=o(this,rr).call(this)?qi().filter(a=>a.startsWith(o(this,tr))):[];h(this,Yi,new Map(e.map(a=>[a,o(this,Yi).get(a)??d(this,L,Pd).call(this,a)])));let t=[...new Map([...o(this,Yi),...o(this,st)]).values()].flatMap(a=>a??[]),r=new Set(t.map(({replaces:a})=>a)),n=new Set;return t.filter(a=>!r.has(d(this,L,Nt).call(this,a))).sort((a,l)=>js(l)-js(a)||(a.revision<l.revision?-1:1)).map(a=>{let{id:l,revision:c,value:p}=a;return n.has(l)?{...a,id:c,copyOf:l,value:o(this,ot).asCopy(p)}:(n.add(l),a)}).sort((a,l)=>a.added-l.added||(a.id<l.id?-1:1))},Pd=function(e){try{let{version:t,id:r,added:n,value:s,replaces:a}=JSON.parse(xt(e)??"");return t!==o(this,ot).version||typeof r!="string"||!o(this,ot).isValid(s)?void 0:{id:r,revision:e.slice(o(this,tr).length),added:Number(n),value:s,replaces:a,isRefused:!1}}catch{return}},Ki=function(e,t,r){return d(this,L,Bs).call(this,{id:e.id,revision:`${js(e)+1}-${Rl()}`,added:e.added,value:t,replaces:r})},Bs=function(e){let{id:t,added:r,value:n,replaces:s}=e,a=d(this,L,Nt).call(this,e),l=JSON.stringify({version:o(this,ot).version,id:t,added:r,replaces:s,value:n}),c=o(this,rr).call(this)&&Ed(s,a,l),p={...e,isRefused:o(this,rr).call(this)&&!c};return c||o(this,st).set(a,p),p};var Nm={name:"draft",version:2,isValid:({place:i,text:e})=>typeof i=="string"&&typeof e=="string",asCopy:i=>i},Md="drafts/",Cd="drafts",Qi="under \u201CYour graph\u2026\u201D, in \u201CUnfinished texts\u201D",Dm="This text cannot be kept in the browser, whose storage is full or blocked. Copy it before you leave.",Fm=`This text was also changed in another tab. Both versions are ${Qi}.`,Xi,qr,qs,Ld,Us=class{constructor(e){u(this,qs);ge(this,"records");u(this,Xi);u(this,qr,new Set(Hs(Cd)?.split(" ")));this.records=new Ji(Nm,e),h(this,Xi,e)}all(){return o(this,Xi).call(this)&&d(this,qs,Ld).call(this),this.records.all()}at(e){let t=this.all().filter(({value:r})=>r.place===e);return t.reverse(),t.find(r=>this.isOwn(r))??t.find(({value:r})=>!r.isSetAside)}isOwn({id:e}){return o(this,qr).has(e)}setOwn({id:e},t){t?o(this,qr).add(e):o(this,qr).delete(e),o(this,Xi).call(this)&&$o(Cd,[...o(this,qr)].join(" "))}};Xi=new WeakMap,qr=new WeakMap,qs=new WeakSet,Ld=function(){for(let e of qi().filter(t=>t.startsWith(Md))){let{version:t,text:r}=ko(e)??{},n=e.slice(Md.length);t===1&&typeof r=="string"&&this.records.migrate(e,encodeURI(n),{place:n,text:r},0)}};var at,ir,de,Kr,nr,Pl,Ml,Zi=class{constructor(e,t){u(this,nr);u(this,at);u(this,ir);u(this,de);u(this,Kr,!1);h(this,at,e),h(this,ir,t)}holds({id:e,value:t}){return e===o(this,de)?.id&&t.text===o(this,de).value.text}get warning(){return o(this,de)?.isRefused?Dm:o(this,de)&&o(this,Kr)?Fm:""}resume(e=o(this,at).at(o(this,ir))){return h(this,de,e),h(this,Kr,!1),e?.value.text}keep(e){let t=o(this,at),r={place:o(this,ir),text:e};if(o(this,de)&&!t.isOwn(o(this,de))&&this.setAside(),e.trim()===""){this.finish();return}let n=d(this,nr,Pl).call(this),{record:s,conflict:a}=n?t.records.save(n,r):{record:t.records.add(r)};a==="changed"&&h(this,Kr,!0),h(this,de,s),t.setOwn(s,!0)}moveTo(e){e!==o(this,ir)&&(h(this,ir,e),o(this,de)&&this.keep(o(this,de).value.text))}finish(){let e=d(this,nr,Ml).call(this);e&&o(this,at).records.remove(e)}setAside(){let e=o(this,de)!==void 0&&o(this,at).isOwn(o(this,de)),t=d(this,nr,Ml).call(this);if(!t)return!1;let{records:r}=o(this,at),n=e||r.latest(t)?.revision===t.revision;return n&&r.save(t,{...t.value,isSetAside:!0}),n}};at=new WeakMap,ir=new WeakMap,de=new WeakMap,Kr=new WeakMap,nr=new WeakSet,Pl=function(){let e=o(this,de),t=e&&o(this,at).records.latest(e);return t?.value.text===e?.value.text?t:e},Ml=function(){let e=d(this,nr,Pl).call(this);return e&&o(this,at).setOwn(e,!1),h(this,de,void 0),h(this,Kr,!1),e};var Yr,To,se=class{constructor(e,t){u(this,Yr);u(this,To);h(this,Yr,e),h(this,To,t)}get state(){return o(this,Yr)}setState(e){h(this,Yr,{...o(this,Yr),...e}),o(this,To).call(this)}};Yr=new WeakMap,To=new WeakMap;var Dt="Your graph",Hm={name:"graph",version:2,isValid:({name:i,link:e})=>typeof i=="string"&&typeof e=="string",asCopy:({name:i,link:e})=>({name:`${i} (other version)`,link:e})},Od="graphs/",Cl="graph",Id="single",Nd="migrated",pe,Eo,lt,Le,Ue,Ll,Ao,Dd,Ks=class{constructor(e,t={onChange(){},warn(){}}){u(this,Ue);u(this,pe);u(this,Eo);u(this,lt);u(this,Le);h(this,pe,new Ji(Hm,e)),h(this,Eo,e),h(this,lt,t)}all(){return o(this,Eo).call(this)&&d(this,Ue,Dd).call(this),o(this,pe).all()}kept(e){let t=this.all(),r=e?[e]:[Id,xt(Nd)];return t.find(({value:n})=>r.includes(er(n.link)))??t.find(({id:n})=>r.includes(n))}holding(e){let t=this.all().filter(({value:r})=>r.link===e);return t.find(({id:r})=>r===o(this,Le)?.id)??t[0]}opened(e){return o(this,Le)?.value.link===e?o(this,Le):void 0}open(e){h(this,Le,e)}bring(e,t){this.holding(e)?h(this,Le,void 0):this.add(e,t)}add(e,t){let r=new Set(this.all().map(({value:s})=>s.name)),n=t;for(let s=2;r.has(n);s++)n=`${t} ${s}`;return h(this,Le,o(this,pe).add({name:n,link:e})),d(this,Ue,Ao).call(this,o(this,Le))}edit(e,t){let r=o(this,pe).latest(e),n=r?.id===e.id&&r.value.link===e.value.link?r:e,s=r?.id===e.id?r:e,{record:a,conflict:l}=o(this,pe).save(n,{name:s.value.name,link:t});return l==="changed"&&d(this,Ue,Ll).call(this,s,a),l==="deleted"&&o(this,lt).warn("conflict",`\u201C${a.value.name}\u201D had been deleted. Your change put it back in the list.`),h(this,Le,a),d(this,Ue,Ao).call(this,a)}rename(e,t){let r=o(this,pe).latest(e);return r&&d(this,Ue,Ao).call(this,o(this,pe).save(r,{name:t,link:r.value.link}).record),r!==void 0}remove(e){let t=o(this,pe).remove(e);return t&&o(this,lt).warn(e.id),o(this,lt).onChange(),t}restore(e){d(this,Ue,Ao).call(this,o(this,pe).restore(e))}follow(e){o(this,pe).follow(()=>{let t=o(this,Le),r=t&&o(this,pe).latest(t);t&&r&&r.id!==t.id&&(h(this,Le,r),d(this,Ue,Ll).call(this,t,r)),o(this,lt).onChange()},e)}};pe=new WeakMap,Eo=new WeakMap,lt=new WeakMap,Le=new WeakMap,Ue=new WeakSet,Ll=function(e,t){let r=`\u201C${e.value.name}\u201D was also changed in another tab, so both versions are in the list.`;o(this,lt).warn("conflict",`${r} The one from this tab is \u201C${t.value.name}\u201D.`)},Ao=function(e){let t=`\u201C${e.value.name}\u201D cannot be kept in the browser, whose storage is full or blocked.`;return o(this,lt).warn(e.id,e.isRefused?`${t} To keep it as a file, use Edit and then Save as\u2026`:void 0),o(this,lt).onChange(),e},Dd=function(){for(let r of qi().filter(n=>n.startsWith(Od))){let{version:n,name:s,link:a,added:l}=ko(r)??{};n!==1||typeof s!="string"||typeof a!="string"||o(this,pe).migrate(r,r.slice(Od.length),{name:s,link:a},Number(l)||0)}let e=xt(Cl)?.trim();if(!e)return;let t=er(e);o(this,pe).get(t)?.value.link===e&&_e(Nd,t)?_e(Cl,null):o(this,pe).migrate(Cl,Id,{name:Dt,link:e},0)};var en,Oe,tn,Ro,rn,nn,Ys=class{constructor(e,{link:t,attributes:r,impliedExample:n}){u(this,en);u(this,Oe);u(this,tn,!1);u(this,Ro,[]);u(this,rn,[]);u(this,nn);h(this,en,e),h(this,Oe,e.opened(t));let s=o(this,Oe)??e.holding(t);h(this,nn,s?.id??(t?er(t):`example ${r.example||n}`))}get place(){return o(this,nn)}store(e,t,r){r!=="undo"&&r!=="redo"&&h(this,rn,[]),t&&!o(this,tn)?((r==="undo"?o(this,rn):o(this,Ro)).push(o(this,Oe)),h(this,Oe,void 0)):!t&&o(this,tn)&&(r==="undo"&&h(this,Oe,o(this,Ro).pop()),r==="redo"&&h(this,Oe,o(this,rn).pop())),h(this,tn,t),t||h(this,Oe,o(this,Oe)?o(this,en).edit(o(this,Oe),e):o(this,en).add(e,Dt)),h(this,nn,o(this,Oe)?.id??er(e))}};en=new WeakMap,Oe=new WeakMap,tn=new WeakMap,Ro=new WeakMap,rn=new WeakMap,nn=new WeakMap;function Fd(i,e,t){let{edit:r}=t,n=i.fieldName!==void 0,s=({currentTarget:p})=>{p.getRootNode().activeElement!==p&&t.leaveField()},a=i.textError!==void 0,l=[i.remark,...a?[i.textError,i.draftWarning]:i.warnings],c=({currentTarget:p})=>{let g=p;t.save(g.value),g.selectedIndex=0};return f`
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
          <input id="label" autocomplete="off" ?disabled=${!n} ${S(e)}
            .value=${N(i.typedValue??i.fieldValue)}
            @input=${I(t.typeField)} @keydown=${t.pressInField} @blur=${s} />
        </label>
        <button type="button" id="delete" ?disabled=${!n} @click=${()=>r("delete")}>Delete</button>
        <span class="spacer"></span>
        <select id="save" aria-label="Save the graph" @change=${c}>
          <option disabled selected>Save as…</option>
          <option value="edges">Edge list</option>
          <option value="dot">DOT</option>
          <option value="json">JSON</option>
        </select>
      </div>
      <textarea id="editor-text" aria-label="The graph as text" spellcheck="false" .value=${N(i.text)}
        @input=${I(t.typeText)}></textarea>
      <p id="editor-error" role="alert">${it(l.filter(Boolean).join(`
`))}</p>
      <p id="editor-draft" ?hidden=${!a}>
        Once corrected, these lines replace the graph in the picture.
        <button type="button" class="link" @click=${t.setTextAside}>Set them aside</button>
      </p>
    </section>`}var Wm={n:"addVertex",l:"addLoop",Delete:"delete",Backspace:"delete",Escape:"deselect",ArrowLeft:{nudge:[-1,0]},ArrowRight:{nudge:[1,0]},ArrowUp:{nudge:[0,-1]},ArrowDown:{nudge:[0,1]}},jm={edges:"graph.txt",dot:"graph.dot",json:"graph.json"},Gm=400,Hd={isOpen:!1,hint:"",fieldValue:"",text:"",warnings:[],canUndo:!1,canRedo:!1},on,or,Jr,Te,sr,Xr,ea,T,Ol,Js,Xs,Il,Wd,Po,jd,Nl,Zs,Dl,Qs=class extends se{constructor(t,r){super(Hd,t.update);u(this,T);u(this,on);u(this,or);u(this,Jr,C());u(this,Te);u(this,sr);u(this,Xr,!1);u(this,ea,{edit:t=>d(this,T,Ol).call(this,t),typeField:t=>this.setState({typedValue:t,remark:void 0}),pressInField:t=>d(this,T,Wd).call(this,t),leaveField:()=>d(this,T,Po).call(this),typeText:t=>d(this,T,jd).call(this,t),setTextAside:()=>d(this,T,Dl).call(this),save:t=>{d(this,T,Xs).call(this),o(this,Te)&&hs(jm[t],[o(this,Te).editor.save(t)])},close:()=>this.close()});h(this,on,t),h(this,or,r);let n=s=>{let[a]=s.composedPath();h(this,Xr,!1),a!==o(this,Jr).value&&d(this,T,Po).call(this),a instanceof HTMLCanvasElement&&d(this,T,Nl).call(this)};t.host.addEventListener("pointerdown",n,{capture:!0})}get isOpen(){return this.state.isOpen}get hint(){return this.state.hint}open(){let{runs:t,canvases:r,notice:n,graphStore:s,draftStore:a}=o(this,or),l=t.run();if(!l)return;let c=new Ys(s,l),p=new Zi(a,c.place);r.editor=new Si(l.viewer),h(this,Te,{editor:r.editor,entry:c,draft:p,revision:0}),n.warn("editor"),this.setState({isOpen:!0}),this.sync();let g=p.resume();g!==void 0&&(this.setState({text:g}),d(this,T,Zs).call(this)),o(this,on).focus()}close(){let t=o(this,Te);if(!t)return;let{runs:r,canvases:n,notice:s}=o(this,or);d(this,T,Xs).call(this);let{textError:a,remark:l}=this.state,c=t.draft.warning||`They are kept ${Qi}.`,p=`The lines that you typed are not in the graph, because of an error (${a}). ${c}`;s.warn("editor",[l,a&&p].filter(Boolean).join(`
`)),h(this,Te,void 0),n.editor=void 0,t.editor.free(),this.setState({...Hd,textError:void 0,draftWarning:void 0,remark:void 0}),n.repaint(),r.refresh()}handleKey({key:t,ctrlKey:r,metaKey:n,shiftKey:s}){let l=r||n?{z:s?"redo":"undo",y:"redo"}[t.toLowerCase()]:Wm[t.length===1?t.toLowerCase():t];return t==="F2"?d(this,T,Il).call(this,!1):l&&d(this,T,Ol).call(this,l),t==="F2"||l!==void 0}sync(t){let r=o(this,Te);if(!r)return;let{revision:n,text:s,tree:a,hint:l,field:c,warnings:p,canUndo:g,canRedo:b}=r.editor.state(),[w,_=""]=c??[],$=n!==r.revision,V=typeof t=="object"&&"label"in t,os=typeof t=="object"&&"text"in t||this.state.textError!==void 0;if(r.revision=n,this.setState({hint:l,fieldName:w,fieldValue:_,warnings:p,canUndo:g,canRedo:b,...!os&&{text:s}}),$&&!V&&w==="Weight"&&d(this,T,Il).call(this,!0),$){let vc=r.editor.link();r.entry.store(vc,s==="",t),r.draft.moveTo(r.entry.place),o(this,or).runs.runGraph(vc,p,a).catch(()=>{})}o(this,or).canvases.repaint()}template(){return W([this.state],()=>Fd(this.state,o(this,Jr),o(this,ea)))}};on=new WeakMap,or=new WeakMap,Jr=new WeakMap,Te=new WeakMap,sr=new WeakMap,Xr=new WeakMap,ea=new WeakMap,T=new WeakSet,Ol=function(t){d(this,T,Xs).call(this),this.setState({remark:void 0}),t==="clear"&&this.state.textError!==void 0&&d(this,T,Dl).call(this);let r=d(this,T,Js).call(this,t);r===void 0?this.sync(t):this.setState({remark:r})},Js=function(t){try{o(this,Te)?.editor.edit(t);return}catch(r){return Z(r)}},Xs=function(){d(this,T,Po).call(this),d(this,T,Nl).call(this)},Il=function(t){o(this,Jr).value?.focus(),o(this,Jr).value?.select(),h(this,Xr,t)},Wd=function(t){let{key:r,ctrlKey:n,metaKey:s,isComposing:a}=t;if(a)return;let l=(n||s)&&/^[zy]$/i.test(r),c=this.state.typedValue===void 0&&(l||r==="Delete"&&o(this,Xr));h(this,Xr,!1),!(r!=="Enter"&&r!=="Escape"&&!c)&&(t.preventDefault(),r==="Escape"&&this.setState({typedValue:void 0}),d(this,T,Po).call(this),o(this,on).focus(),c&&this.handleKey(t))},Po=function(){let{typedValue:t,fieldName:r="",fieldValue:n}=this.state;if(t===void 0)return;let s=d(this,T,Js).call(this,{label:t}),a=s&&`The ${r.toLowerCase()} stays \u201C${n}\u201D: ${s}.`;this.setState({typedValue:void 0,remark:a}),this.sync({label:t})},jd=function(t){let r=o(this,Te)?.draft;r?.keep(t),this.setState({text:t,draftWarning:r?.warning,remark:void 0}),clearTimeout(o(this,sr)),h(this,sr,setTimeout(()=>d(this,T,Zs).call(this),Gm))},Nl=function(){o(this,sr)!==void 0&&d(this,T,Zs).call(this)},Zs=function(){clearTimeout(o(this,sr)),h(this,sr,void 0);let t={text:this.state.text},r=d(this,T,Js).call(this,t);r===void 0&&o(this,Te)?.draft.finish(),this.setState({textError:r,draftWarning:o(this,Te)?.draft.warning}),r===void 0&&this.sync(t)},Dl=function(){o(this,Te)?.draft?.setAside();let r=`The lines that you typed are now ${Qi}.`;this.setState({textError:void 0,draftWarning:void 0,remark:r}),this.sync()};var Gd=i=>i.querySelector('script[type="text/plain"]')?.textContent,zd=i=>i.querySelector('script[type="text/x-pram"]')?.textContent,Fl=i=>i.hasAttribute("program")||zd(i)!==void 0;function Hl(i){let e=zd(i)?.replace(/^\s*\n/,"").trimEnd();return i.getAttribute("program")??(e===void 0?null:Oc(e))}function ar(i){return i.hasAttribute("graph")||i.hasAttribute("src")||Gd(i)!==void 0}function Mo(i,e){let t=i.getAttribute("example");if(t||t===null&&(ar(i)||i.hasAttribute("exercise")))return;let r=Fl(i)?e.playground:e.algorithms.find(({name:s})=>s===(i.getAttribute("algorithm")??"boruvka"));return ms.some(s=>i.hasAttribute(s))?r?.exampleOfOldAddresses:r?.examples[0]}async function Wl(i){return new Uint8Array(await i.slice(0,Ic()+1).arrayBuffer())}function ta(i){return i.hasAttribute("example")||i.hasAttribute("graph")?null:i.getAttribute("src")}async function jl(i,e){let t=await fetch(i,{signal:e}).catch(r=>new Error(Z(r)));if(t instanceof Error||!t.ok)throw new Error(`cannot fetch ${i}: ${t instanceof Error?t.message:`status ${t.status}`}`);return Wl(await t.blob())}function Vd(i,e,t,r,n){let s={...e,algorithm:e.algorithm??"boruvka",program:Hl(i)};if(e.exercise!=null&&e.example==null&&!ar(i))return[je.ofExercise(s)];if(e.example!=null||!ar(i))return[je.ofExample(s,e.example||t)];let a=e.graph!=null?be.ofLink(e.graph):be.read(n??new TextEncoder().encode(Gd(i)),{weight:e.weight});try{let l=[...r,...a.summary().warnings];return[je.ofGraph({...s,warnings:l},a),e.graph??a.link()]}finally{ne(a)}}var Co="",Bd="kept:";function Zr(i,e){return i.algorithms.find(t=>t.name===e)}function Ud(i,e,t){let r=Fl(i),n=t?.algorithm??i.getAttribute("algorithm")??"boruvka";return{catalogue:e,algorithm:r?e.playground:Zr(e,n),isProgram:r,isAlgorithmFixed:i.hasAttribute("data-playground")||r&&!i.hasAttribute("program"),seed:i.getAttribute("seed")??"0",about:t}}function qd(i,e,t){let r=(e?.algorithm?.gallery??[]).map(g=>({value:g.name,title:g.title,line:g.about,example:g})),n=t.all().map(g=>({value:Bd+g.id,title:g.value.name,line:"From your list of graphs.",stored:g,link:g.value.link})),s=t.holding(i.getAttribute("graph")),a=s?Bd+s.id:Co,l=ar(i)||i.hasAttribute("exercise")?a:void 0;if(l===Co&&ar(i)){let g=n.length>0?"The graph given here":Dt;r.push({value:l,title:g,line:"It came with this page or link.",link:i.getAttribute("graph")})}else l===Co&&r.push({value:l,title:"A fresh graph",line:"Made for this exercise."});let c=i.getAttribute("example"),p=l!==void 0&&c===null?l:c||e&&Mo(i,e.catalogue);return{choices:[...r,...n],value:p}}var zm=["model","set","tree","range","step","cycle","at","case","jump","paper","question","lemma","pair","process","follow","positions","exercise","program"];function ra(i,{catalogue:e},{host:t,closeEditor:r}){r();let n=Zr(e,i)?.examples??[],s=t.getAttribute("example");s!==null&&!n.includes(s)&&t.setAttribute("example",n[0]??"");for(let a of zm)t.removeAttribute(a);t.setAttribute("algorithm",i)}function Kd({value:i,stored:e},{host:t,closeEditor:r,openStoredGraph:n}){r();for(let s of["set","tree","range","weights"])t.removeAttribute(s);e?n(e):i===Co?t.removeAttribute("example"):t.setAttribute("example",i)}function Yd({course:i},e){return i.find(({algorithms:t})=>t.includes(e))}function Jd(i,e){let t=i.course.flatMap(({algorithms:n})=>n),r=t.includes(e)?t[t.indexOf(e)+1]:void 0;return r?Zr(i,r):void 0}function Xd(i,e,t){let{about:r,frame:n,panels:s}=i;if(!r||!n||!e||!s.has("menu")||!s.has("narration")||!Vm(i))return y;if(e.isProgram)return y;let{time:a,work:l,processors:c}=n.cost;return f`
    <section id="ending" class="card" aria-label="The end of the run">
      <p>
        The run took ${Gl(a,"cycle")} of time, on up to ${Gl(c,"processor")} at once.
        Together they did ${Gl(l,"operation")} of work.
      </p>
      <div class="row">${Bm(i,e,t)}</div>
    </section>`}function Vm({about:i,frame:e,isEditing:t,isPresenting:r}){if(!e||t||r)return!1;let n=e.quiz||e.score||e.drafting||e.isAnswer||e.isWholeRun;return e.step>0&&e.step===i?.steps&&e.conflicts===0&&!n}function Gl(i,e){return f`<b>${te(i)} ${e}${i===1?"":"s"}</b>`}function Bm({about:i,frame:e},t,r){let{host:n,go:s}=r,a=i?.algorithm??"",l=Ni(n)&&Yd(t.catalogue,a),c=Jd(t.catalogue,a);return f`
    ${c?f`<button type="button" id="next-algorithm" class="primary"
            @click=${()=>ra(c.name,t,r)}>Now try ${c.title}${O("forward")}</button>`:y}
    ${l?f`<a class="button" href="course.html#${l.lesson}">Read the lesson</a>`:y}
    <button type="button" id="compare-button" title="This run beside another algorithm’s, on one clock"
      ?hidden=${!Zt(n,i)} @click=${()=>Ui(r,i)}>Compare…</button>
    <button type="button" ?hidden=${e?.detail==="story"}
      @click=${()=>s({detail:"story"})}>What did it find?</button>`}var ia=i=>i.normalize("NFD").replace(/[^\p{L}\p{N}]/gu,"").toLowerCase();function Um(i,e,t){let r=e.getBoundingClientRect();return i.map(a=>{let{x:l,y:c}=a.getBoundingClientRect();return{card:a,down:Math.round((c-r.y)*t),across:Math.abs(l-r.x)}}).filter(({down:a})=>a>r.height/2).sort((a,l)=>a.down-l.down||a.across-l.across)[0]?.card}var lr,Lo,oa,Zd,na=class{constructor(){u(this,oa);u(this,lr,"");u(this,Lo,0)}handle(e,t){if(e.ctrlKey||e.metaKey||e.altKey)return;let r=d(this,oa,Zd).call(this,e,t);r&&(e.preventDefault(),r.focus())}forget(){h(this,lr,"")}};lr=new WeakMap,Lo=new WeakMap,oa=new WeakSet,Zd=function({key:e,target:t,timeStamp:r},n){let s=n.indexOf(t),a=n[s];if((r-o(this,Lo)>800||e.length>1&&e!=="Shift")&&this.forget(),e==="Home")return n[0];if(e==="End")return n.at(-1);if(e.startsWith("Arrow")&&!a)return n[0];if(e==="ArrowRight")return n[s+1]??a;if(e==="ArrowLeft")return n[s-1]??a;if(a&&(e==="ArrowDown"||e==="ArrowUp"))return Um(n,a,e==="ArrowUp"?-1:1);if(e.length>1)return;if(!ia(e))return o(this,lr)?a:void 0;h(this,lr,o(this,lr)+ia(e)),h(this,Lo,r);let l=/^(.)\1*$/u.test(o(this,lr)),c=Math.max(0,l?s+1:s),p=l?ia(e):o(this,lr),g=[...n.slice(c),...n.slice(0,c)],b=w=>ia(w.querySelector("b")?.textContent??"");return g.find(w=>b(w).startsWith(p))??g.find(w=>b(w).includes(p))};var qm=4e3;function Qd(i,e){let{catalogue:t,isProgram:r}=i,n=r?void 0:e.host.getAttribute("algorithm")??"boruvka",s=({name:p,title:g,idea:b,examples:w,picturedAt:_,picturedIn:$})=>({value:p,title:g,line:b,picture:{algorithm:p,example:w[0]??"",at:_,view:$},isCurrent:p===i.algorithm?.name,choose:()=>i.about&&p===n||ra(p,i,e)}),a=t.course.map(({heading:p,algorithms:g})=>({heading:p,cards:g.flatMap(b=>Zr(t,b)??[]).map(s)})),c={title:"Your program",line:t.playground.idea,picture:"code",isCurrent:!0,choose(){}};return r?[{heading:"Your own",cards:[c]},...a]:a}function ep(i,e,t){let r=({example:g,link:b})=>{let w=i.isProgram?"boruvka":i.algorithm?.name??"";return g?{algorithm:w,example:g.name,at:g.picturedAt}:b&&b.length<=qm?{link:b}:"graph"},n=g=>({value:g.value,title:g.title,line:g.line,picture:r(g),isCurrent:g.value===e.value,choose:()=>i.about&&g.value===e.value||Kd(g,t)}),s=g=>e.choices.filter(g).map(n),a=({value:g})=>i.algorithm?.flaws.includes(g)===!0,l={title:"Your own graph\u2026",line:"Open a file, paste a list of edges, or have a graph generated.",picture:"plus",choose:()=>t.openDialog("graph")},c={title:"Draw or edit",line:"Add vertices and edges to the graph on show, or draw a new one.",picture:"pencil",choose:()=>{t.closeEditor(),t.toggleEditor()}};return[{heading:"Examples",cards:s(g=>g.example&&!a(g))},{heading:"With a safeguard off",cards:s(a)},{heading:"Your graphs",cards:[l,...i.about?[c]:[],...s(g=>!g.example)]}].filter(({cards:g})=>g.length>0)}var zl={width:460,height:270},Km=1.25,sn,an,cr,Qr,ln,cn,dn,Ft,Vl,tp,rp,sa=class{constructor(){u(this,Ft);u(this,sn,new Map);u(this,an,new WeakMap);u(this,cr,new Set);u(this,Qr);u(this,ln,new AbortController);u(this,cn,!1);u(this,dn,!1)}watch(e,t,r){this.stop(),h(this,dn,r),h(this,Qr,new IntersectionObserver(n=>d(this,Ft,tp).call(this,n),{root:e,rootMargin:"200px"}));for(let[n,s]of t)o(this,an).get(n)!==d(this,Ft,Vl).call(this,s)&&(o(this,an).delete(n),n.removeAttribute("data-painted"),o(this,sn).set(n,s),o(this,Qr).observe(n))}stop(){o(this,Qr)?.disconnect(),o(this,ln).abort(),h(this,ln,new AbortController),o(this,sn).clear(),o(this,cr).clear()}};sn=new WeakMap,an=new WeakMap,cr=new WeakMap,Qr=new WeakMap,ln=new WeakMap,cn=new WeakMap,dn=new WeakMap,Ft=new WeakSet,Vl=function(e){return JSON.stringify([e,o(this,dn)])},tp=function(e){for(let{target:t,isIntersecting:r}of e)r?o(this,cr).add(t):o(this,cr).delete(t);o(this,cn)||d(this,Ft,rp).call(this)},rp=async function(){h(this,cn,!0);for(let e of o(this,cr)){let t=o(this,sn).get(e),{signal:r}=o(this,ln);if(o(this,cr).delete(e),!t)continue;o(this,Qr)?.unobserve(e),await Ja();let n=await Jm(t,r).catch(()=>{});n&&(r.aborted||(Xm(n,e,o(this,dn)),o(this,an).set(e,d(this,Ft,Vl).call(this,t)),e.toggleAttribute("data-painted",!0)),ne(n))}h(this,cn,!1)};function Ym(i){if("example"in i)return je.ofExample({algorithm:i.algorithm},i.example);let e=be.ofLink(i.link);try{return je.ofGraph({algorithm:"hooking"},e)}finally{ne(e)}}async function Jm(i,e){if(e.aborted)return;let t=await to(Ym(i),e,()=>{});if(t)try{return"example"in i&&(t.openAt(void 0,void 0,i.at),t.set("view",i.view)),t.illustratePosition(zl.width,zl.height)}finally{ne(t)}}function Xm(i,e,t){let r=Math.max(2,devicePixelRatio),n=Math.round(e.clientWidth*r),s=Math.round(e.clientHeight*r);Object.assign(e,{width:n,height:s});let a=e.getContext("2d");if(!a)return;let[l=0,c=0,p=1,g=1]=i.frame(),b=Math.min(n/p,s/g,Km*n/zl.width);a.setTransform(b,0,0,b,n/2-b*(l+p/2),s/2-b*(c+g/2)),i.paint(a,t,1)}var ei,$t,Oo,Io,ti,U,ip,np,op,aa,sp,Bl,la,ca=class{constructor(e){u(this,U);u(this,ei);u(this,$t,C());u(this,Oo,new sa);u(this,Io,new na);u(this,ti);h(this,ei,e)}open(e){h(this,ti,e),o(this,Io).forget(),o(this,ei).update(),o(this,$t).value?.showModal();let t=d(this,U,aa).call(this);(t.find(n=>n.hasAttribute("aria-current"))??t[0])?.focus()}template(e,t,r){let n=o(this,ti);return f`
      <dialog id="gallery" aria-labelledby="gallery-title" ${S(o(this,$t))}
        @keydown=${s=>o(this,Io).handle(s,d(this,U,aa).call(this))}
        @click=${({target:s})=>s===o(this,$t).value&&d(this,U,la).call(this)}
        @close=${()=>o(this,$t).value?.open||d(this,U,la).call(this)}>
        ${W([n,e,t,r],()=>n&&e&&t?d(this,U,ip).call(this,e,t,r):y)}
      </dialog>`}};ei=new WeakMap,$t=new WeakMap,Oo=new WeakMap,Io=new WeakMap,ti=new WeakMap,U=new WeakSet,ip=function(e,t,r){let n=o(this,ei),s=o(this,ti)==="algorithms",a=s?Qd(e,n):ep(e,t,n);queueMicrotask(()=>d(this,U,sp).call(this,a,r));let l=e.isProgram?"your program":e.algorithm?.title,c=s?"Choose an algorithm":`Choose an example${l?` for ${l}`:""}`,p=f`
      <button type="button" @click=${d(this,U,Bl).call(this,()=>Ui(n,e.about))}>Compare with another…</button>`;return f`
      <div class="gallery-head">
        <h2 id="gallery-title">${c}</h2>
        ${s&&Zt(n.host,e.about)?p:y}
        ${wt()}
      </div>
      <div class="gallery-body">
        <div class="gallery-sections">${a.map((g,b)=>d(this,U,np).call(this,g,`gallery-${b}`))}</div>
      </div>`},np=function({heading:e,cards:t},r){return f`
      <div role="group" aria-labelledby=${r}>
        <h3 id=${r}>${e}</h3>
        <div class="gallery-cards">${t.map(n=>d(this,U,op).call(this,n))}</div>
      </div>`},op=function({value:e,title:t,line:r,picture:n,isCurrent:s,choose:a}){return f`
      <button type="button" class="card" value=${e??y} aria-current=${s?"true":y}
        @click=${d(this,U,Bl).call(this,a)}>
        <span class="gallery-picture">${typeof n=="string"?O(n):f`<canvas width="1" height="1"></canvas>`}</span>
        <b>${t}</b>
        <span class="gallery-line">${r}</span>
      </button>`},aa=function(){return[...o(this,$t).value?.querySelectorAll(".card")??[]]},sp=function(e,t){let r=o(this,$t).value?.querySelector(".gallery-body");if(!r)return;let n=e.flatMap(({cards:a})=>a.map(({picture:l})=>l)),s=d(this,U,aa).call(this).flatMap((a,l)=>{let[c,p]=[a.querySelector("canvas"),n[l]];return c&&typeof p=="object"?[[c,p]]:[]});o(this,Oo).watch(r,s,t)},Bl=function(e){return()=>{d(this,U,la).call(this),e()}},la=function(){o(this,$t).value?.close(),o(this,Oo).stop(),h(this,ti,void 0),o(this,ei).update()};var ap=(i,e,t)=>{let r=new Map;for(let n=e;n<=t;n++)r.set(i[n],n);return r},lp=ee(class extends K{constructor(i){if(super(i),i.type!==we.CHILD)throw Error("repeat() can only be used in text expressions")}dt(i,e,t){let r;t===void 0?t=e:e!==void 0&&(r=e);let n=[],s=[],a=0;for(let l of i)n[a]=r?r(l,a):a,s[a]=t(l,a),a++;return{values:s,keys:n}}render(i,e,t){return this.dt(i,e,t).values}update(i,[e,t,r]){let n=dd(i),{values:s,keys:a}=this.dt(e,t,r);if(!Array.isArray(n))return this.ut=a,s;let l=this.ut??(this.ut=[]),c=[],p,g,b=0,w=n.length-1,_=0,$=s.length-1;for(;b<=w&&_<=$;)if(n[b]===null)b++;else if(n[w]===null)w--;else if(l[b]===a[_])c[_]=zt(n[b],s[_]),b++,_++;else if(l[w]===a[$])c[$]=zt(n[w],s[$]),w--,$--;else if(l[b]===a[$])c[$]=zt(n[b],s[$]),Oi(i,c[$+1],n[b]),b++,$--;else if(l[w]===a[_])c[_]=zt(n[w],s[_]),Oi(i,n[b],n[w]),w--,_++;else if(p===void 0&&(p=ap(a,_,$),g=ap(l,b,w)),p.has(l[b]))if(p.has(l[w])){let V=g.get(a[_]),$i=V!==void 0?n[V]:null;if($i===null){let os=Oi(i,n[b]);zt(os,s[_]),c[_]=os}else c[_]=zt($i,s[_]),Oi(i,n[b],$i),n[V]=null;_++}else $s(n[w]),w--;else $s(n[b]),b++;for(;_<=$;){let V=Oi(i,c[$+1]);zt(V,s[_]),c[_++]=V}for(;b<=w;){let V=n[b++];V!==null&&$s(V)}return this.ut=a,Ii(i,c),Q}});var ct,ri,dr,cp,dp,pp,pn=class extends se{constructor(t,r){super({rows:[],message:""},r);u(this,dr);u(this,ct);u(this,ri,new Map);h(this,ct,t)}reload(t=this.state.message){let r=o(this,ct).all().map(n=>({record:n,isDeleted:!1}));for(let{record:n}of r)o(this,ri).delete(n.id);for(let n of o(this,ri).values())r.push({record:n,isDeleted:!0});r.sort(({record:n},{record:s})=>s.added-n.added||(n.id<s.id?1:-1)),this.setState({rows:r,message:t})}template(){let{rows:t,message:r}=this.state,{id:n,title:s}=o(this,ct),a=({record:l})=>l.id;return f`
      <section id=${n} class="kept" ?hidden=${t.length===0&&!r}>
        <h2>${s}</h2>
        <ul id="${n}-list">${W([t],()=>lp(t,a,l=>d(this,dr,cp).call(this,l)))}</ul>
        <p role="status">${r}</p>
      </section>`}};ct=new WeakMap,ri=new WeakMap,dr=new WeakSet,cp=function({record:t,isDeleted:r}){let n=()=>r?d(this,dr,pp).call(this,t):d(this,dr,dp).call(this,t);return f`
      <li class=${r?"row deleted":"row"}>
        ${o(this,ct).label(t,r)}
        ${t.isRefused&&!r?f`<small>not stored</small>`:y}
        <button type="button" ?disabled=${r} @click=${()=>o(this,ct).open(t)}>Open</button>
        <button type="button" @click=${n}>${r?"Restore":"Delete"}</button>
      </li>`},dp=function(t){o(this,ri).set(t.id,t);let n=!o(this,ct).remove(t)&&o(this,ct).all().some(({id:s})=>s===t.id);this.reload(n?"Another tab has just changed this one, so it was not deleted.":"")},pp=function(t){o(this,ri).delete(t.id),o(this,ct).restore(t),this.reload("")};var Zm=200;function hp(i,e,t,r){return new pn({id:"drafts",title:"Unfinished texts",all:()=>i.all().filter(n=>!e.holds(n)),label:({value:n})=>{let s=n.text.trim().slice(0,Zm);return f`<code title=${s}>${s.replace(/\s*\n\s*/g," \xB7 ")}</code>`},open:t,remove:n=>i.records.remove(n),restore:n=>i.records.restore(n)},r)}function up(i,e){let t=(n,s)=>{s.value=s.value.trim()||n.value.name;let a=e.rename(n,s.value);r.reload(a?"":`\u201C${n.value.name}\u201D was deleted in another tab, so it was not renamed.`)},r=new pn({id:"kept",title:"Your graphs",all:()=>e.all(),label:(n,s)=>f`
        <input aria-label="Name of the graph" maxlength="80" ?disabled=${s} .value=${n.value.name}
          @change=${({currentTarget:a})=>t(n,a)} />`,open:i.openStoredGraph,remove:n=>e.remove(n),restore:n=>e.restore(n)},i.update);return r}function mp(i,e,t){let r=Qm(i,e,t),n=(...a)=>r.findIndex(l=>a.includes(l))+1;return{layout:"edges",ends:`${n("from","both")},${n("to","both")}`,weight:String(n("weight")||"none")}}function Qm(i,e,t){let r=t==="both"?["from","to"]:t==="from"||t==="to"?["both"]:[],n=i.map((s,a)=>a===e?t:r.includes(s)?"unused":s===t&&t!=="unused"?i[e]??"unused":s);for(let s of["from","to"]){if(n.includes(s)||n.includes("both"))continue;let a=c=>n.findIndex((p,g)=>g!==e&&p===c),l=[a("unused"),a("weight"),e].find(c=>c>=0)??e;n[l]=s}return n}var ef=[{value:"from",label:"from"},{value:"to",label:"to"},{value:"both",label:"both ends"},{value:"weight",label:"weight"},{value:"unused",label:"not used"}],tf=[{value:"edges",label:"an edge"},{value:"matrix",label:"a row of a matrix"},{value:"neighbours",label:"a vertex and its neighbours"}];function fp(i,e,t){let{preview:r,account:n}=i,s=!n&&r.layout===null&&r.attributes.length===0,a=n?.warnings.map(c=>f`<li>${it(c)}</li>`),l=n?.drawnEdges==null?"":`The first ${n.drawnEdges} edges`;return f`
    <section id="import" aria-label="How it was read" ?hidden=${s}>
      <ul id="import-warnings" aria-live="polite">${a}</ul>
      ${rf(i,t)}
      <div id="import-panes">
        <section id="import-scroller" tabindex="0" aria-label="The rows">${nf(i,t)}</section>
        <figure id="import-figure" ?hidden=${!n}>
          <canvas id="import-picture" role="img" aria-label="The graph that the rows give" ${S(e)}></canvas>
          <figcaption id="import-caption">${l}</figcaption>
        </figure>
      </div>
      <p id="import-summary">${it(n?.summary)}</p>
    </section>`}function rf({preview:i,choices:e},t){let{layout:r,header:n,attributes:s,weight:a}=i,l=[{value:"none",label:"none: all weigh 1"},...s.map(c=>({value:c,label:c}))];return f`
    <div class="row">
      <label id="layout-choice" ?hidden=${r===null}>
        Each row is
        <select id="graph-layout" @change=${I(c=>t({layout:c}))}>
          ${ve(tf)}${Me(r??"edges")}
        </select>
      </label>
      <label id="header-choice" ?hidden=${n===null}>
        <input id="graph-header" type="checkbox" .checked=${N(n===!0)}
          @change=${As(c=>t({...e,header:c}))} />
        The first row is a header
      </label>
      <label id="weight-choice" ?hidden=${s.length===0}>
        The weight is
        <select id="graph-weight" @change=${I(c=>t({weight:c}))}>
          ${ve(l)}${Me(s.find(c=>c===a)??"none")}
        </select>
      </label>
    </div>`}function nf({preview:i,choices:e},t){let{layout:r,columns:n,rows:s,more:a}=i,l=n.map(([,w])=>w),c=(w,_)=>f`
      <select aria-label="Role of ${w}" @change=${I(V=>t({...e,...mp(l,_,V)}))}>
        ${ve(ef)}${Me(l[_])}
      </select>`,p=n.map(([w],_)=>f`<th scope="col"><bdi>${w}</bdi>${r==="edges"?c(w,_):y}</th>`),g=s.map(([w,_,$],V)=>f`<tr><th scope="row">${w??V+1}</th>${of(_,$,l)}</tr>`),b=a>0?f`<tr><td colspan=${l.length+1}><small>and ${a} more</small></td></tr>`:y;return f`
    <table id="import-rows" ?hidden=${n.length===0}>
      <thead><tr><th scope="col">${s[0]?.[0]==null?"edge":"line"}</th>${p}</tr></thead>
      <tbody>${g}${b}</tbody>
    </table>`}function of(i,e,t){return i===""?t.map((r,n)=>f`<td class=${r}><bdi>${e[n]}</bdi></td>`):f`<td colspan=${t.length}><small>${i}: </small><bdi>${e.join(" ")}</bdi></td>`}function gp(i,e){let{clientWidth:t,clientHeight:r}=i,n=i.getContext("2d");!n||t===0||(i.width=t*devicePixelRatio,i.height=r*devicePixelRatio,n.scale(devicePixelRatio,devicePixelRatio),n.direction="ltr",e.paint(n,t,r,kl(i)))}var sf=`Oslo Bergen 463
Oslo Trondheim 494
Bergen Trondheim 698`,af="The file is too large to show here, or is not UTF-8 text. Typing here starts another graph.";function bp({text:i,isFileHidden:e,fileName:t,hasChoices:r,draftWarning:n,error:s,reading:a,families:l},c,p,g){let b=({currentTarget:_})=>{let $=_;$.files?.[0]&&g.openFile($.files[0]),$.value=""},w=a?.account?.warnings.length?"Run as it was read":"Run on this graph";return f`
    <dialog id="graph-dialog" aria-label="Your graph" ${S(p.dialog)}>
      <h2>Your graph</h2>
      <p>
        Type its edges, such as <code>A-B 4</code>. Or paste, drop or open a table, a matrix, a list from a program, or
        a file in DOT, GraphML, GML, JSON, Pajek, DIMACS, Matrix Market or TSPLIB.
      </p>
      <textarea id="graph-text" rows="5" aria-label="Edge list" spellcheck="false"
        placeholder=${e?af:sf}
        .value=${W([i],()=>N(i))} ${S(p.text)} @input=${I(g.type)}></textarea>
      <p id="graph-error" role="alert">${it(s)}</p>
      <p id="graph-draft" role="status">${n}</p>
      ${W([a],()=>a&&fp(a,p.picture,g.choose))}
      <div class="row">
        <button type="button" id="graph-pick" @click=${()=>p.picker.value?.click()}>Open a file…</button>
        <button type="button" @click=${g.draw}>Draw one</button>
        <input id="graph-file" type="file" hidden ${S(p.picker)} @change=${b} />
        <span id="graph-source" class="spacer">${t}</span>
        <button type="button" id="graph-detect" class="link" ?hidden=${!r}
          @click=${()=>g.choose({})}>Undo my corrections</button>
        <button type="button" id="graph-run" class="primary" @click=${g.run}>${w}</button>
      </div>
      ${c}
      <h2>Or generate one</h2>
      ${W([l],()=>lf(l,g))}
      ${wt()}
    </dialog>`}function lf(i,{generate:e}){return f`
    <form id="generator" class="row" autocomplete="off" @submit=${r=>{r.preventDefault();let n=new FormData(r.currentTarget);e(String(n.get("family")??""),Number(n.get("size")),Number(n.get("seed")))}}>
      <select id="family" name="family" aria-label="Family">
        ${ve(i.map(([r,n])=>({value:r,label:`${r}: ${n}`})))}
      </select>
      <label>
        vertices <input id="family-size" name="size" type="number" min="0" max="2000" value="12" required />
      </label>
      <label>
        seed <input id="family-seed" name="seed" type="number" min="0" max="4294967295" value="1" required />
      </label>
      <button type="submit">Generate</button>
    </form>`}var cf=250,df=2e5,dt,xe,ni,pt,Ie,hn,un,ua,k,da,No,Ul,pa,yp,ql,Kl,wp,ii,vp,_p,ha=class extends se{constructor(t,r){super({text:"",families:[]},t.update);u(this,k);u(this,dt);u(this,xe);u(this,ni);u(this,pt,{dialog:C(),text:C(),picker:C(),picture:C()});u(this,Ie,{choices:{}});u(this,hn);u(this,un);u(this,ua,{type:t=>d(this,k,yp).call(this,t),openFile:t=>d(this,k,Kl).call(this,t,t.name),choose:t=>d(this,k,ii).call(this,{...o(this,Ie),choices:t},"preview"),run:()=>d(this,k,ii).call(this,o(this,Ie),"run"),draw:()=>{this.close(),o(this,un).closeEditor(),o(this,un).toggleEditor()},generate:(t,r,n)=>d(this,k,_p).call(this,t,r,n)});let{graphStore:n,draftStore:s,acceptsFiles:a}=r;h(this,un,t),h(this,dt,r),h(this,xe,new Zi(s,"dialog")),h(this,ni,[up(t,n),hp(s,o(this,xe),c=>d(this,k,wp).call(this,c),t.update)]);let{host:l}=t;l.addEventListener("dragover",c=>a()&&c.preventDefault()),l.addEventListener("drop",c=>d(this,k,ql).call(this,c,c.dataTransfer)),l.addEventListener("paste",c=>d(this,k,ql).call(this,c,c.clipboardData))}offerFamilies({families:t}){t!==this.state.families&&this.setState({families:t})}open(){o(this,dt).notice.warn("dialog"),this.state.text===""&&!o(this,Ie).file&&d(this,k,pa).call(this,o(this,xe).resume()??""),d(this,k,No).call(this),d(this,k,ii).call(this,o(this,Ie),"preview")}close(){o(this,pt).dialog.value?.close()}reloadLists(){if(o(this,k,da))for(let t of o(this,ni))t.reload()}hasRead(t){return o(this,Ie).link===t}template(){let t=o(this,ni).map(r=>r.template());return bp(this.state,t,o(this,pt),o(this,ua))}};dt=new WeakMap,xe=new WeakMap,ni=new WeakMap,pt=new WeakMap,Ie=new WeakMap,hn=new WeakMap,un=new WeakMap,ua=new WeakMap,k=new WeakSet,da=function(){return o(this,pt).dialog.value?.open===!0},No=function(){if(!o(this,k,da)){for(let t of o(this,ni))t.reload("");o(this,pt).dialog.value?.showModal()}},Ul=function(t,r=this.state.text){h(this,Ie,t);let n=Object.keys(t.choices).length>0;this.setState({text:r,fileName:t.name,isFileHidden:t.file!==void 0,hasChoices:n})},pa=function(t){this.setState({text:t.replace(/\r\n?/g,`
`),draftWarning:o(this,xe).warning})},yp=function(t){let{name:r,choices:n}=o(this,Ie);d(this,k,Ul).call(this,pf(this.state.text,t)?{name:r,choices:n}:{choices:{}},t),o(this,xe).keep(t),this.setState({draftWarning:o(this,xe).warning}),this.reloadLists(),clearTimeout(o(this,hn)),h(this,hn,setTimeout(()=>o(this,k,da)&&d(this,k,ii).call(this,o(this,Ie),"preview"),cf))},ql=function(t,r){let n=r?.files[0],s=r?.getData("text/plain"),a=t.composedPath().some(l=>l instanceof Element&&l.matches("input, textarea"));!o(this,dt).acceptsFiles()||!(n||s&&!a)||(t.preventDefault(),d(this,k,Kl).call(this,n??new File([s??""],""),n?.name))},Kl=async function(t,r){let n=t.size<=df?await t.text().catch(()=>""):"",s=n!==""&&!n.includes("\0")&&!n.includes("\uFFFD");o(this,xe).setAside()&&o(this,dt).notice.warn("dialog",`The text that you had typed is ${Qi}.`),s&&r===void 0&&o(this,xe).keep(n),d(this,k,pa).call(this,s?n:""),this.reloadLists(),await d(this,k,ii).call(this,{file:s?void 0:t,name:r,choices:{}},"run")},wp=function(t){o(this,xe).setAside(),o(this,dt).draftStore.setOwn(t,!0),d(this,k,pa).call(this,o(this,xe).resume(t)??""),this.reloadLists(),o(this,pt).text.value?.focus(),d(this,k,ii).call(this,{choices:{}},"preview")},ii=async function(t,r){clearTimeout(o(this,hn)),d(this,k,Ul).call(this,t);let{file:n,name:s,choices:a,isSeen:l}=t;if(!n&&r==="preview"&&this.state.text.trim()==="")return this.setState({error:void 0,reading:void 0});try{let[c]=await Promise.all([Wl(n??new Blob([this.state.text])),yt()]);if(t!==o(this,Ie))return;let p=be.read(c,a),g=p.summary();if(r==="run"&&(g.warnings.length===0||l))return await d(this,k,vp).call(this,p,t);this.setState({error:void 0,reading:{preview:p.preview(),choices:a,account:g}}),d(this,k,No).call(this),o(this,pt).picture.value&&gp(o(this,pt).picture.value,p),t.isSeen=!0,p.free()}catch(c){if(t!==o(this,Ie))return;let{preview:p}=c,g=Z(c);this.setState({error:s?`${s}: ${g}`:g,reading:p?{preview:p,choices:a}:void 0}),d(this,k,No).call(this);let b=o(this,pt).text.value;b&&!n&&r==="run"&&hf(b,Number(/^line (\d+):/.exec(g)?.[1]))}},vp=function(t,r){r.link=t.link(),this.close();let n=o(this,dt).importGraph(t,r.name??Dt);return o(this,dt).graphStore.holding(r.link)?.isRefused||o(this,xe).finish(),this.setState({draftWarning:o(this,xe).warning}),n},_p=async function(t,r,n){try{await yt();let s=be.generate(t,r,n);this.close(),await o(this,dt).importGraph(s,`${t} ${r}, seed ${n}`)}catch(s){this.setState({error:Z(s),reading:void 0}),d(this,k,No).call(this)}};function pf(i,e){let[t,r]=[i,e].map(l=>l.trimStart().split(`
`,1)[0]);if(!t||!r)return!1;let n=Math.min(i.length,e.length),s=0;for(;s<n&&i[s]===e[s];)s++;let a=0;for(;s+a<n&&i.at(-1-a)===e.at(-1-a);)a++;return t===r||2*(s+a)>i.length}function hf(i,e){let t=i.value.split(`
`),r=t.slice(0,e-1).reduce((n,s)=>n+s.length+1,0);i.setSelectionRange(r,r+(t[e-1]?.length??0)),i.focus()}function xp({host:i,openDialog:e}){e("help");let t=i.shadowRoot?.querySelector("#keys");t?.closest("dialog")?.scrollTo(0,t.offsetTop-t.offsetHeight)}function uf(){return Object.values(D).map(({key:e,label:t})=>f`<li><b>${e}</b>${t}</li>`)}function $p(i,e){return f`
    <dialog id="help-dialog" aria-label="Help" tabindex="0" ${S(e)}>
      <h2>What is a PRAM?</h2>
      <p>
        A parallel random-access machine has as many processors as it likes and one memory that they all share. They
        work in lockstep. In a <b>step</b>, each makes a few reads, one in each <b>cycle</b>, and then a few writes.
        <b>Time</b> counts cycles, and <b>work</b> counts the accesses of all processors together. The models differ in
        what happens when processors meet at one cell (E is for exclusive, C for concurrent, Q for queued):
      </p>
      <dl id="rules">${i?.models.map(({title:t,rule:r})=>f`<dt>${t}</dt><dd>${r}</dd>`)}</dl>
      <h2 id="keys">Keys</h2>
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
        <dt>I, O, 0</dt>
        <dd>Zoom into the picture, out of it, or show all. Shift with an arrow moves the picture.</dd>
        <dt>1, 2, 3…</dt>
        <dd>Pin a view of the picture</dd>
        <dt>[ and ]</dt>
        <dd>Play slower or faster</dd>
        <dt>W</dt>
        <dd>Why is this edge in the forest, or not? It asks about what the cursor is on, or what you have clicked.</dd>
        <dt>F, T, ?</dt>
        <dd>Present, this step as text, this help</dd>
        <dt>In the editor</dt>
        <dd>N adds a vertex, L a loop. Arrows move, F2 renames, Delete removes, Ctrl+Z undoes.</dd>
      </dl>
      <ul id="menu-keys">${uf()}</ul>
      <p>
        Click a vertex or an edge to have a scene told for it, and an underlined word for its meaning. Drag a vertex or
        the picture, and zoom with the wheel or two fingers. On the timeline,
        each bar is a step: its pale part is the processors that take part, its dark part those that write.
      </p>
      <p>
        Drag a weight up or down to change it. The algorithm runs again, and you stay on the same idea. <b>Reset
        weights</b> brings the original ones back.
      </p>
      ${wt()}
    </dialog>`}var mf="Click a processor to follow it, or a value to see where it came from.";function kp(i,e,t){let{frame:r,panels:n,isEditing:s}=i,{go:a}=t,l=Di(r?.lanes??[],r?.lane,p=>a({lane:p})),c=r?.cycles.map((p,g)=>f`
      <button type="button" class=${p.startsWith("write")?"write":"read"} aria-pressed=${g===r.cycle}
        aria-label="Cycle ${g+1}: ${p}" title=${p} @click=${()=>a({cycle:g})}>${g+1}</button>`);return f`
    <section id="memory-panel" class="card" ?hidden=${s||!n.has("memory")}>
      <div class="row">
        <h2>Shared memory</h2>
        <span id="memory-caption" class="caption">${r?.memoryCaption}</span>
        <div id="lanes" class="chips">${l}</div>
        <div id="cycles" class=${ff(i)?"also-in-code":y}>
          ${c?.length?f`<span class="caption">cycles</span>`:y}
          <div class="chips">${c}</div>
        </div>
        ${i.isPresenting?y:gf(i,t)}
      </div>
      <div class="surface">
        <canvas id="memory" role="img" aria-label="Processors, wired to the cells they access"
          ${S(e.refs.memory)}></canvas>
      </div>
      ${bf(i,t)}
    </section>`}function ff(i){let e=Lt(i)==="outline"?ze(i)?.lines:void 0;return new Set(e?.flatMap(({accesses:r})=>r.map(({cycle:n})=>n))).size===i.frame?.cycles.length}function gf({frame:i,panels:e},{go:t}){let r=e.has("controls");return f`
    <div id="levels" ?hidden=${r&&(i?.detail!=="story"||i.atStart)}>
      <button type="button" id="into" class="link" title="Open what was just told, in more detail (↓)"
        aria-disabled=${i?.detail==="cycles"} @click=${()=>t("into")}>How?${O("down")}</button>
      <button type="button" id="out" class="link" title="Back to the step or the idea that this is part of (↑)"
        ?hidden=${r} @click=${()=>t("out")}>Out${O("up")}</button>
    </div>`}function Sp(i){let e=i.querySelector("#cycles .chips"),t=e?.querySelector('[aria-pressed="true"]');e&&t&&(e.scrollLeft=t.offsetLeft-(e.clientWidth-t.offsetWidth)/2)}function bf({frame:i,pointing:e},{go:t}){let r=i&&(i.inspection??e?.meaning??i.meanings??mf),n=i?.inspection!=null;return f`
    <div id="inspector" class=${n?"row active":"row"}>
      <span id="inspection" class="caption">${r}</span>
      <button type="button" id="nextWrite" class="link" ?hidden=${!i?.hasCell}
        @click=${()=>t("nextWrite")}>Go to its next write</button>
      <button type="button" id="deselect" class="link" ?hidden=${!n}
        @click=${()=>t("deselect")}>Let go</button>
      <span class="spacer"></span>
      <span id="legend">${O("up","read")}read ${O("down","write")}write</span>
    </div>`}var Tp=(i,e)=>e?`${i}: ${e}`:i;function Ap(i,e,t,r){let n=e?.isProgram?"Your program":e?.algorithm?.title,s=t?.choices.find(({value:a})=>a===t.value)?.title;return f`
    <button type="button" id="algorithm" class="quiet gallery-button" aria-haspopup="dialog"
      aria-label=${Tp("Algorithm",n)} title="${D.algorithm.label} (${D.algorithm.key})"
      data-key=${D.algorithm.key} ?hidden=${e?.isAlgorithmFixed} ?disabled=${!e}
      @click=${()=>r.openDialog("algorithms")}>
      <span>${n??"Algorithm"}</span>${O("caret","filled")}
    </button>
    <button type="button" id="example" class="quiet gallery-button" aria-haspopup="dialog"
      aria-label=${Tp("Example",s)} title="Choose an example, or a graph of your own"
      ?hidden=${i.about?.takesGraph===!1} ?disabled=${!e} @click=${()=>r.openDialog("examples")}>
      <span>${s??"Example"}</span>${O("caret","filled")}
    </button>`}function Ep(i,e,t,r,n){return f`
    <header ?hidden=${!i.panels.has("menu")||i.isPresenting}>
      <h1>${Ni(n.host)?f`<a href="index.html">pram-mst</a>`:"pram-mst"}</h1>
      ${Ap(i,e,t,n)}
      ${n.host.hasAttribute("data-playground")?yf(e,n):y}
      <span class="spacer"></span>
      <button type="button" id="present" class="quiet" title="Full screen, in large type (F)"
        @click=${n.togglePresenting}>Present</button>
      <button type="button" id="share-button" class="quiet" title="A link, slides or a handout (${D.share.key})"
        @click=${()=>n.openDialog("share")}>Share</button>
      ${r}
    </header>`}function yf(i,e){return f`
    <select id="model-menu" aria-label="Machine model" @change=${I(t=>vf(t,e))}>
      ${W([i],()=>i&&wf(i))}
    </select>`}function wf({catalogue:i,about:e}){let t=i.models.map(({name:r,title:n,rule:s})=>({value:r,label:n,title:s}));return[ve(t),Me(e?.model)]}function vf(i,{host:e,closeEditor:t}){t(),e.setAttribute("model",i)}var ma="data-pram-mst-theme",_f="theme",xf=1,fa=()=>matchMedia("(prefers-color-scheme: dark)"),Rp=()=>matchMedia("(forced-colors: active)"),Yl=()=>Rp().matches,ga=()=>document.documentElement.hasAttribute(ma);function Pp(){return ga()?document.documentElement.getAttribute(ma)==="dark":fa().matches}function Mp(i,e){if(ga()){let t=new MutationObserver(()=>i());t.observe(document.documentElement,{attributeFilter:[ma]}),e?.addEventListener("abort",()=>t.disconnect())}else fa().addEventListener("change",()=>i(),{signal:e});Rp().addEventListener("change",()=>i(),{signal:e})}function Cp(i){_e(_f,i===fa().matches?null:JSON.stringify({version:xf,dark:i})),$f(i)}function $f(i){let e=Yl()?fa().matches:i;document.documentElement.setAttribute(ma,e?"dark":"light")}var kf={holds:["\u2713","holds:"],fails:["\u2717","fails:"],neither:["\u25CB","not judged:"]};function Lp({standing:i,label:e}){let[t,r]=kf[i];return f`<b class=${i}><span role="img" aria-label=${r}>${t}</span> ${e}</b>`}function Sf({host:i,go:e},t){e({lemma:t}),i.shadowRoot?.querySelector("#story")?.scrollIntoView({block:"nearest"})}function Op({lemmas:i},e,t,r){return()=>i?.open===t?e.go("deselect"):Sf(e,{lemma:t,isHere:r})}function Tf(i){requestAnimationFrame(()=>{let e=i?.closest("#tab-card");if(!e||!(i instanceof HTMLElement))return;let t=i.offsetTop+i.offsetHeight-e.clientHeight;e.scrollTop=Math.min(i.offsetTop,Math.max(e.scrollTop,t))})}function Ip(i,e){let{here:t=[],open:r,progress:n}=i.lemmas??{},s=t.find(({lemma:p})=>p===r)??t.find(({standing:p})=>p==="fails")??t.find(({isAtStake:p})=>p)??t[0];if(!s)return y;let a=p=>f`
    <button type="button" aria-pressed=${p.lemma===r} title=${p.statement}
      @click=${Op(i,e,p.lemma,!0)}>${Lp(p)}</button>`,l=r==null||n==null?s.statement:`Checking\u2026 ${n}%`,c=s.lemma===r&&i.frame?.isAnswer;return f`
    <div id="lemma-line" role="group" aria-label="Lemmas at this scene">
      ${t.map(a)}
      <p>${t.length>1?`${s.label}: `:""}${c?`${s.statement} ${s.hint}`:s.case||l}</p>
    </div>`}function Np(i,e){let{all:t=[],open:r,progress:n,firstFailure:s}=i.lemmas??{};if(i.frame?.score&&t.length===0)return f`<p class="caption">An exercise hides the lemmas.</p>`;let a=c=>{let p=c.lemma===r,g=c.lemma===s?.[0]?"fails first":c.verdict,b=c.standing==="fails"?"First failure":"Closest case";return f`
      <li ${S(p?Tf:void 0)}>
        <button type="button" aria-pressed=${p} @click=${Op(i,e,c.lemma,!1)}>
          <span>${Lp(c)} <span class="caption">${g}</span></span>
          <span>${c.statement}</span>
          ${c.case?f`<span class="caption">${b}, in ${c.place}: ${c.case}</span>`:y}
        </button>
        ${c.pair?Af(c.lemma,c.pair,e):y}
        ${p&&c.hint?f`<p class="caption">${c.hint}</p>`:y}
      </li>`};return f`
    <p class="caption">${n==null?"Choose a lemma to see the case in this run that comes closest to breaking it.":`Checking the run\u2026 ${n}%`}</p>
    <ul id="lemmas">${t.map(a)}</ul>`}function Af(i,{vertices:e,chosen:t},{go:r}){let n=s=>{let a=t[s===0?1:0],l=I(p=>{let g=s===0?[Number(p),a]:[a,Number(p)];r({lemma:{lemma:i,isHere:!1,pair:g}})}),c=(p,g)=>f`<option value=${g} ?disabled=${g===a} .selected=${N(g===t[s])}>${p}</option>`;return f`<select aria-label=${s===0?"One vertex":"The other vertex"} @change=${l}>${e.map(c)}</select>`};return f`<div id="pair">Try ${n(0)} and ${n(1)}</div>`}function Dp({lemmas:i},{go:e}){if(!i?.firstFailure)return y;let[t,r]=i.firstFailure;return f`<button type="button" id="first-failure" class="link" title="Go to where it fails"
    @click=${()=>e({lemma:{lemma:t,isHere:!1}})}>First to fail: ${r}</button>`}function Hp(i,{host:e,closeEditor:t}){t();let n=(e.getAttribute("set")?.split(/\s+/)??[]).filter(s=>s&&!s.startsWith("flaw="));e.setAttribute("set",[...n,`flaw=${i}`].join(" "))}function Ef({name:i},{host:e,closeEditor:t}){t();for(let r of["set","range","weights","model","seed"])e.removeAttribute(r);e.setAttribute("example",i)}function Rf({flaws:i,flaw:e},{panels:t},r){let n=!t.has("menu")&&i.some(({name:s})=>s===r);return i.filter(({name:s})=>!n||s===r||s===e?.name)}function Fp(i,e,{focus:t}){return f`<button type="button" class="link" @click=${()=>{e(),t()}}>${i}</button>`}function Wp({about:i,frame:e},t){let r=i?.flaws[0];return!r||i.namesFlaw||e?.score?y:P(D.breakIt,()=>Hp(r.name,t))}function jp(i,e){let{about:t,frame:r,panels:n,isPresenting:s}=i;if(!t?.namesFlaw||t.flaws.length===0||r?.score)return y;let{flaw:a,ownModel:l}=t,c=e.host.getAttribute("example"),p=Rf(t,i,c).map(({name:_,safeguard:$})=>{let V=({target:$i})=>Hp($i.checked?"none":_,e);return f`<label><input type="checkbox" role="switch" name=${_} .checked=${N(_!==a?.name)}
      @change=${V} />${$}</label>`}),g=n.has("menu")&&!s,b=[a&&g&&c!==a.name&&Fp("Smallest example",()=>Ef(a,e),e),a&&!g&&l&&Fp(`Back to ${l}`,()=>e.host.removeAttribute("model"),e)],w=a?f`<b>Flawed run</b><span id="instead">: ${a.instead}.</span>`:f`<b>Sound run.</b>`;return f`
    <section id="safeguards" class=${a?"card flawed":"card"} aria-label="Safeguards">
      <div id="switches">${p}</div>
      <p id="soundness" role="status">${w}</p>
      ${Dp(i,e)}
      ${b.filter(Boolean)}
    </section>`}var Pf={.25:"\xBC",.5:"\xBD"};function Bp(i,e,t){let r=i.panels.has("menu")?[f`${Mf(i,t)}<h2>This run</h2>${Cf(i,t)}${Gp(i,t)}`,f`<h2>Show</h2>${zp(i,e,t)}${Of(i,t)}
          <h2>Help</h2>${Vp(t)}${If(t)}`]:[f`${Gp(i,t)}${zp(i,e,t)}${Vp(t)}`];return Vt({id:"more",label:"More"},r.map(n=>f`<div>${n}</div>`))}function Mf({about:i,isEditing:e},t){return i?.takesGraph===!1?y:f`
    <h2>Graph</h2>
    ${P(D.graph,()=>t.openDialog("graph"),{id:"graph-button"})}
    ${P(D.edit,t.toggleEditor,{id:"edit-button",isOn:e})}`}function Cf({about:i},e){let t=Zt(e.host,i)&&!e.host.hasAttribute("compare");return f`
    ${P(D.export,()=>e.openDialog("share"))}
    ${P(D.settings,()=>e.openDialog("model"),{id:"settings-button"})}
    ${P(D.costs,()=>e.openDialog("costs"))}
    ${t?P(D.compare,()=>Ui(e,i)):y}`}function Gp(i,e){let{about:t,frame:r,isEditing:n,isPredicting:s}=i,{host:a,go:l,nextSeed:c}=e;if(n||a.hasAttribute("compare"))return y;let p=()=>l({draft:!r?.drafting});return f`
    ${P(D.predict,()=>a.toggleAttribute("predict"),{id:"predict",isOn:s})}
    ${Wp(i,e)}
    ${t?.takesTree?P(D.tree,p,{id:"propose",isOn:r?.drafting}):y}
    ${t?.flipsCoins?P(D.seed,c,{id:"coins"}):y}`}function zp({panels:i},e,t){return f`
    ${P({label:"Present",key:"F"},t.togglePresenting,{id:"present-item"})}
    ${i.has("menu")?P(D.share,()=>t.openDialog("share"),{id:"share-item"}):y}
    ${P({label:"As text",key:"T"},()=>t.openDialog("text"),{id:"words-button"})}
    ${i.has("controls")?Lf(e,t):y}`}function Lf({speed:i,offeredSpeeds:e},{host:t}){let r=e.map(c=>({value:String(c),label:`${Pf[c]??c}\xD7`})),n=c=>c==="1"?t.removeAttribute("speed"):t.setAttribute("speed",c),s=(c,p)=>f`<kbd data-key=${c} @click=${()=>p&&n(String(p))}>${c}</kbd>`,a=[...e].sort((c,p)=>c-p),l=a.indexOf(i);return f`
    <div class="menu-item">
      <label>Speed
        <select id="speed" aria-label="Speed" @change=${I(n)}>
          ${ve(r)}${Me(String(i))}
        </select>
      </label>
      <span class="row">${s("[",a[l-1])}${s("]",a[l+1])}</span>
    </div>`}function Of({isDark:i},{host:e}){let t=()=>{ga()?(e.removeAttribute("theme"),Cp(!i)):e.setAttribute("theme",i?"light":"dark")};return P(D.theme,t,{id:"theme",isOn:i})}function Vp(i){return f`
    ${P({label:"What is a PRAM?"},()=>i.openDialog("help"),{id:"help-button"})}
    ${P({label:"Keys",key:"?"},()=>xp(i))}`}function If({host:i}){let e=i.querySelector(':scope > [slot="links"]')!==null;return f`${e?f`<h2>Pages</h2>`:y}<slot name="links"></slot>`}var Do=ee(class extends K{constructor(){super(...arguments),this.key=y}render(i,e){return this.key=i,e}update(i,[e,t]){return e!==this.key&&(Ii(i),this.key=e),t}});function Up({frame:i},{go:e}){let t=i?.history;if(!t)return f`<p class="caption">Click an edge or a vertex in the picture to see what the run does with it, and why.
      With the keyboard, <kbd>,</kbd> and <kbd>.</kbd> move over the picture, and <kbd>W</kbd> asks.</p>`;let r=({place:n,text:s,isDeciding:a,isShown:l},c)=>f`
    <li>
      <button type="button" class=${a?"deciding":y} aria-current=${l}
        @click=${()=>e({historyMoment:c})}
      ><span class="caption">${a?f`<b>Decided:</b> `:y}${n}</span> <span>${s}</span></button>
    </li>`;return f`
    <h2 id="history-title">${t.title}</h2>
    ${t.moments.length>0?f`<ol id="history">${t.moments.map(r)}</ol>`:f`<p class="caption" role="status">Going through the run…</p>`}`}function qp({frame:i,isEditing:e},{go:t,focus:r}){return!i?.history?.isOffered||e?y:f`<button type="button" id="ask-why" class="primary" title="Ask the run (W)"
    @click=${()=>{t("why"),r()}}>${i.history.question}</button>`}var Nf=24,pr,mn,fn,hr,qe,Kp,Yp,Jp,ba,ya=class{constructor(e,t){u(this,qe);u(this,pr);u(this,mn);u(this,fn,{what:[],because:[],isReason:!1});u(this,hr);h(this,pr,e),h(this,mn,t);let r=n=>{n.key!=="Escape"||!o(this,hr)||(n.stopPropagation(),d(this,qe,ba).call(this,void 0))};e.host.addEventListener("keydown",r,{capture:!0})}setSentences({what:e,because:t,isReason:r}){JSON.stringify({what:e,because:t,isReason:r})!==JSON.stringify(o(this,fn))&&(h(this,fn,{what:e,because:t,isReason:r}),h(this,hr,void 0))}template(e,t){let r=e.frame?.quiz,n=o(this,hr);return f`
      <section id="story" data-quiz=${r?String(r.isRight):""} ?hidden=${!e.panels.has("narration")}>
        ${Df(e,o(this,pr))}
        <div class="row">
          ${d(this,qe,Kp).call(this,e)}
          <p id="editor-hint" aria-live="polite" ?hidden=${!e.isEditing}>${t}</p>
          ${Ff(e,o(this,pr))}
          ${Hf(e,o(this,pr))}
        </div>
        <p id="definition" class="card" role="status" ?hidden=${!n}
          @click=${()=>d(this,qe,ba).call(this,void 0)}>${n&&f`<b>${n.text}: </b>${n.definition}`}</p>
      </section>`}};pr=new WeakMap,mn=new WeakMap,fn=new WeakMap,hr=new WeakMap,qe=new WeakSet,Kp=function({pointing:e,isEditing:t,isPlaying:r,isAutoplay:n}){let s=o(this,fn),a=b=>b.map(w=>d(this,qe,Yp).call(this,w,e?.mentions??[])),l=Do(s,f`${a(s.what)}`),c=Do(s,s.because.length>0?f` ${s.isReason?f`<b>Why:</b> `:y}${a(s.because)}`:y);return f`
      <p id="narration" aria-live=${r&&n?"off":"polite"} ?hidden=${t} @pointerover=${({target:b})=>{let w=b.closest("[data-mention]")?.dataset.mention;o(this,mn).call(this,w===void 0?void 0:Number(w))}}
        @pointerleave=${()=>o(this,mn).call(this,void 0)}
      ><span id="what">${l}</span><span id="because">${c}</span></p>`},Yp=function(e,t){let{text:r,definition:n,mention:s,tone:a}=e;if(n!==null)return d(this,qe,Jp).call(this,e);if(a===null)return r;let l=r.length<=Nf,c=s!==null&&t.includes(s),p=`mention tone-${a}${l?" short":""}${c?" lit":""}`;return f`<span class=${p} data-mention=${s??y} .textContent=${r}></span>`},Jp=function(e){let t=e===o(this,hr),r=s=>{s.preventDefault(),s.stopPropagation(),d(this,qe,ba).call(this,t?void 0:e)},n=s=>{(s.key==="Enter"||s.key===" ")&&r(s)};return f`<span class="term" role="button" tabindex="0" title=${e.definition} aria-expanded=${t}
      @click=${r} @keydown=${n}>${e.text}</span>`},ba=function(e){h(this,hr,e),o(this,pr).update()};function Df(i,e){let{frame:t,isEditing:r}=i;return f`
    <div id="breadcrumb" class="row">
      <span id="path" class="caption" ?hidden=${r}>${t?.path.join("  \u203A  ")}</span>
      <span id="skipped" class="caption" ?hidden=${r}>${t?.skipped}</span>
      <button type="button" id="unfold" class="link" ?hidden=${r||!t?.canUnfold}
        @click=${()=>e.go("unfold")}>Show every scene</button>
      ${qp(i,e)}
    </div>`}function Ff({frame:i,isGraphFixed:e},{go:t,nextSeed:r,focus:n}){let s=c=>()=>{c(),n()},a=i?.quiz?.buttons.map((c,p)=>{let g=s(()=>t({answer:p}));return f`<button type="button" class="primary" @click=${g}>${c}</button>`}),l=i?.score&&i.atEnd;return f`
    <div id="answers" ?hidden=${!a?.length}>${a}</div>
    <button type="button" id="replay" ?hidden=${!l}
      @click=${s(()=>t("replay"))}>Replay the run</button>
    <button type="button" id="again" class="primary" ?hidden=${!l||e}
      @click=${s(r)}>Another graph</button>`}function Hf({frame:i,isEditing:e},{host:t,focus:r}){if(!i?.modelToGoOn||e)return y;let[n,s]=i.modelToGoOn;return f`<button type="button" id="go-on" class="primary" @click=${()=>{t.setAttribute("model",n),r()}}>Go on under ${s}</button>`}var ur,Ke,si,Ne,Xp,Zp,oi,wa=class{constructor(e){u(this,Ne);u(this,ur);u(this,Ke);u(this,si,new Map);h(this,ur,e)}get text(){return o(this,Ke)?.text}get isFatal(){return o(this,Ke)?.isFatal===!0}tell(e){d(this,Ne,oi).call(this,{kind:"remark",text:e})}report(e,t,r=!1){let n=[e,...t.map(s=>`Warning: ${s}`)];d(this,Ne,oi).call(this,{kind:t.length>0?"warning":"remark",text:n.join(`
`).trim(),hasRows:r})}warn(e,t){if(t)o(this,si).set(e,t);else if(!o(this,si).delete(e))return;o(this,ur).update()}error(e,t=!1){d(this,Ne,oi).call(this,{kind:"error",text:e,isFatal:t})}progress(e,t){d(this,Ne,oi).call(this,{kind:"progress",text:e,fraction:t})}clear(){o(this,Ke)&&d(this,Ne,oi).call(this,void 0)}template(){let{hasRows:e,isFatal:t,fraction:r}=o(this,Ke)??{},n=o(this,Ke)?.kind==="progress",s=n?[]:[...o(this,si).values()],a=s.length>0&&o(this,Ke)?.kind!=="error"?"warning":o(this,Ke)?.kind,l=[o(this,Ke)?.text,...s].filter(Boolean).join(`
`),{showRows:c,retry:p}=o(this,ur);return f`
      <div id="notice" class=${a} role="alert" ?hidden=${!a}>
        <span id="notice-text">${it(l)}</span>
        <progress id="progress" aria-label="Recording" ?hidden=${!n} .value=${r??0}></progress>
        <button type="button" id="show-rows" class="link" ?hidden=${!e} @click=${c}>Show the rows</button>
        <button type="button" id="retry" ?hidden=${!t} @click=${p}>Try again</button>
        <button type="button" id="cancel" ?hidden=${!n} @click=${()=>d(this,Ne,Zp).call(this)}>Cancel</button>
        <button type="button" id="dismiss" class="close" aria-label="Dismiss" ?hidden=${n||t}
          @click=${()=>d(this,Ne,Xp).call(this)}>${O("close")}</button>
      </div>`}};ur=new WeakMap,Ke=new WeakMap,si=new WeakMap,Ne=new WeakSet,Xp=function(){o(this,si).clear(),d(this,Ne,oi).call(this,void 0)},Zp=function(){o(this,ur).cancel(),this.tell("Cancelled.")},oi=function(e){h(this,Ke,e),o(this,ur).update()};var Wf=["algorithm","example","graph","src","weight","predict"],jf=[...Pe,ye,...Pt,...Mi].filter(i=>!Wf.includes(i)),ai,mr,Qp,eh,th,va=class extends se{constructor(t){super({query:""},t.update);u(this,mr);u(this,ai);h(this,ai,t)}template({frame:t,panels:r}){let n=t?.paper;if(!n)return y;let s=r.has("menu"),{query:a}=this.state,l=[...n.entries.entries()].filter(([,p])=>Vf(p,a)),c=l.map(([p,g],b)=>f`
        ${g.heading===l[b-1]?.[1].heading?y:f`<h3>${g.heading}</h3>`}
        ${d(this,mr,Qp).call(this,g,p,s)}`);return f`
      <div id="papers" role="group" aria-label="Paper" ?hidden=${!s}>
        ${Di(n.papers,n.paper,p=>d(this,mr,eh).call(this,p))}
      </div>
      <input id="index-query" type="search" aria-label="Find in the index" placeholder="Find a section, step, lemma or symbol"
        .value=${N(a)} @input=${I(p=>this.setState({query:p}))} />
      ${Do(n.paper,f`
          <div id="index">
            <p class="caption">${n.authors}: <cite>${n.title}</cite></p>
            ${c.length>0?c:f`<p>This paper’s index has nothing like that.</p>`}
          </div>`)}`}};ai=new WeakMap,mr=new WeakSet,Qp=function({id:t,name:r,meaning:n,isInRun:s,isCurrent:a,elsewhere:l},c,p){let g=p?l:null,b=l&&`Not in this run. ${g?"Opens":"It is in"} ${l.title}.`;return f`
      <button type="button" data-entry=${t} aria-current=${a} ?disabled=${!s&&!g} @click=${()=>g?d(this,mr,th).call(this,g,t):o(this,ai).go({entry:c})}
        ${S(a?Gf:void 0)}>
        <b translate="no">${r}</b> ${n} ${b?f`<small>${b}</small>`:y}
      </button>`},eh=function(t){this.setState({query:""}),o(this,ai).go({paper:t})},th=function({algorithm:t,example:r},n){let{host:s,closeEditor:a}=o(this,ai);a(),Ge(s,{algorithm:t,example:r});for(let l of jf)s.removeAttribute(l);Ge(s,{tab:"paper",jump:n})};function Gf(i){queueMicrotask(()=>{let e=i?.parentElement;if(!i||!e)return;let t=e.getBoundingClientRect();[...e.querySelectorAll('[aria-current="true"]')].map(n=>n.getBoundingClientRect()).some(({top:n,bottom:s})=>s>=t.top&&n<=t.bottom)||(e.scrollTop+=i.getBoundingClientRect().top-t.top-t.height/3)})}function zf(i){return i.normalize("NFKD").toLowerCase().replaceAll("\xA7","section ").replace(/[^\p{L}\p{N}\s.]/gu,"")}function Vf({heading:i,name:e,meaning:t},r){let n=a=>zf(a).split(/\s+/).filter(Boolean),s=(a,l)=>n(a).some(c=>c.startsWith(l));return n(r).every(a=>s(/^\d/.test(a)?e:`${i} ${e} ${t}`,a))}var Jl="presenting",rh=1;function ih(i,e){let t=()=>$o(Jl,JSON.stringify({version:rh,choices:i()}));addEventListener("beforeunload",t,{signal:e}),addEventListener("pagehide",()=>i()&&t(),{signal:e})}function nh(){let[i]=performance.getEntriesByType("navigation"),e=Hs(Jl);if(e){$o(Jl,"");try{let{version:t,choices:r}=JSON.parse(e);return i?.type==="reload"&&t===rh?r:void 0}catch{return}}}var gn=[.7,.85,1,1.15,1.3,1.5,1.75],Xl=21,Bf=.95;function oh(i){let e=getComputedStyle(i),t=()=>i.offsetHeight>Number.parseFloat(e.minHeight)+1,r=1;do i.style.setProperty("--fit",String(r)),r*=Bf;while(t()&&Number.parseFloat(e.fontSize)>Xl&&r>.3)}function sh(i,e,t){let r;i.addEventListener("pointerdown",n=>{let{pointerType:s,isPrimary:a}=n;r=s==="touch"&&a&&e()?n:void 0}),i.addEventListener("pointerup",n=>{let{pointerId:s,clientX:a,clientY:l,target:c}=n;if(r?.pointerId!==s||!(c instanceof Element)||c.closest("dialog, input"))return;let p=a-r.clientX,g=l-r.clientY,b=Math.hypot(p,g)<12&&!c.closest("button, select, .term, #definition, #remote");Math.abs(p)>Math.max(50,Math.abs(g))?t(p<0?"forward":"back"):b&&t(a<.3*innerWidth?"back":"forward")})}var Uf=[{panel:"narration",id:"story-switch",label:"Words"},{panel:"stage",id:"stage-panel-switch",label:"Picture"},{panel:"pseudocode",id:"code-panel-switch",label:"Code"},{panel:"memory",id:"memory-panel-switch",label:"Memory"}],qf="(width < 600px), (height < 480px)",Kf=3e3,bn,De,fr,gr,li,br,ht,yn,ae,_a,Zl,xa,ah,Ql,$a=class{constructor(e,t,r){u(this,ae);u(this,bn);u(this,De);u(this,fr);u(this,gr,new Map);u(this,li,gn.indexOf(1));u(this,br);u(this,ht);u(this,yn);h(this,bn,e),h(this,De,t),h(this,fr,r);let{host:n}=t;n.addEventListener("fullscreenchange",()=>d(this,ae,xa).call(this,n.matches(":fullscreen")));for(let s of["pointermove","pointerdown"])e.addEventListener(s,()=>d(this,ae,Ql).call(this));sh(e,()=>this.stepsByTouch,t.go)}get isOn(){return o(this,De).host.hasAttribute("presenting")}get stepsByTouch(){let e=o(this,ht);return this.isOn&&e?.quiz?.isRight!==null&&!e?.drafting&&e?.tab!=="history"}get textScale(){return gn[o(this,li)]??1}connect(e){let{host:t}=o(this,De);if(addEventListener("resize",()=>this.isOn&&o(this,fr).call(this),{signal:e}),!t.hasAttribute("data-page"))return;ih(()=>this.isOn?{textScale:this.textScale,switched:[...o(this,gr)]}:void 0,e);let r=nh();if(!r)return;gn.includes(r.textScale)&&h(this,li,gn.indexOf(r.textScale));for(let[a,l]of r.switched)o(this,gr).set(a,l);d(this,ae,xa).call(this,!0);let n=new AbortController,s=()=>{n.abort(),d(this,ae,Zl).call(this)};for(let a of["keyup","click"])t.addEventListener(a,s,{signal:n.signal})}toggle(){d(this,ae,xa).call(this,!this.isOn),this.isOn?d(this,ae,Zl).call(this):o(this,De).host.matches(":fullscreen")&&document.exitFullscreen()}resizeText(e){d(this,ae,_a).call(this,e)&&(h(this,li,o(this,li)+e),o(this,fr).call(this))}setPosition({frame:e,about:t,viewer:r}){if(h(this,ht,e),!this.isOn)return;queueMicrotask(()=>{let l=o(this,bn).getElementById("narration");l&&oh(l)});let n=e.detail==="story",[s=0,a=0]=n?r.place():[xo(e),t.steps];h(this,yn,{text:`${n?"":"Machine step "}${s} of ${a}`,fraction:s/(a||1)})}choosePanels(e){let t=new Set(e),r=this.isOn&&matchMedia(qf).matches;if(o(this,ht)?.quiz&&o(this,ht).stepCode)return r&&t.delete("stage"),t.add("code").add("memory");let n=o(this,ht)?.isWholeRun&&t.has("stage");if(n)for(let a of["pseudocode","code","memory"])t.delete(a);if(!this.isOn||!o(this,ht))return t;if(r&&t.has("stage"))for(let a of["pseudocode","code"])t.delete(a);let s=!o(this,ht).isStrip&&!n&&!r;for(let[a,l]of[["memory",s],...o(this,gr)])l?t.add(a):t.delete(a);return t.has("pseudocode")?t.add("code"):o(this,gr).has("pseudocode")&&t.delete("code"),t}template({panels:e}){let{go:t}=o(this,De),r=Uf.map(({panel:n,id:s,label:a})=>f`
        <button type="button" id=${s} aria-pressed=${e.has(n)}
          @click=${()=>d(this,ae,ah).call(this,n,!e.has(n))}>${a}</button>`);return f`
      <div id="remote" class=${o(this,br)===void 0?"":"revealed"}
        ${oe("--done",o(this,yn)?.fraction??0)}>
        <div id="remote-buttons" role="toolbar" aria-label="Presenting">
          <button type="button" id="remote-previous" @click=${()=>t("back")}>Back</button>
          <button type="button" id="remote-next" class="primary" @click=${()=>t("forward")}>Next</button>
          <button type="button" id="remote-into" class="quiet" aria-disabled=${o(this,ht)?.detail==="cycles"}
            @click=${()=>t("into")}>How?</button>
          <button type="button" id="remote-out" class="quiet" @click=${()=>t("out")}>Out</button>
          <button type="button" id="smaller" class="quiet" aria-label="Smaller text" title="Smaller text (−)"
            aria-disabled=${!d(this,ae,_a).call(this,-1)} @click=${()=>this.resizeText(-1)}>A−</button>
          <button type="button" id="larger" class="quiet" aria-label="Larger text" title="Larger text (+)"
            aria-disabled=${!d(this,ae,_a).call(this,1)} @click=${()=>this.resizeText(1)}>A+</button>
          <div class="segmented">${r}</div>
          <button type="button" id="remote-exit" class="quiet" @click=${()=>this.toggle()}>Exit</button>
        </div>
        <span id="indicator">${o(this,yn)?.text}</span>
      </div>`}};bn=new WeakMap,De=new WeakMap,fr=new WeakMap,gr=new WeakMap,li=new WeakMap,br=new WeakMap,ht=new WeakMap,yn=new WeakMap,ae=new WeakSet,_a=function(e){let t=gn[o(this,li)+e],r=o(this,bn).getElementById("remote");return!this.isOn||!t||!r?!1:e>0||t>=1||t*Number.parseFloat(getComputedStyle(r).fontSize)>=Xl},Zl=function(){this.isOn&&o(this,De).host.requestFullscreen?.().catch(()=>{})},xa=function(e){o(this,De).host.toggleAttribute("presenting",e),o(this,De).focus(),o(this,fr).call(this),d(this,ae,Ql).call(this)},ah=function(e,t){o(this,gr).set(e,t),o(this,fr).call(this)},Ql=function(){if(!this.isOn)return;let e=o(this,br)!==void 0;clearTimeout(o(this,br)),h(this,br,setTimeout(()=>{h(this,br,void 0),o(this,De).update()},Kf)),e||o(this,De).update()};var Fo=class extends K{constructor(e){if(super(e),this.it=y,e.type!==we.CHILD)throw Error(this.constructor.directiveName+"() can only be used in child bindings")}render(e){if(e===y||e==null)return this._t=void 0,this.it=e;if(e===Q)return e;if(typeof e!="string")throw Error(this.constructor.directiveName+"() called with a non-string value");if(e===this.it)return this._t;this.it=e;let t=[e];return t.raw=t,this._t={_$litType$:this.constructor.resultType,strings:t,values:[]}}};Fo.directiveName="unsafeHTML",Fo.resultType=1;var lh=ee(Fo);var Ho,wn,yr,ec,tc,ka=class extends se{constructor({host:t,update:r},n){super({},r);u(this,yr);u(this,Ho);u(this,wn);h(this,Ho,t),h(this,wn,n)}watch(t){addEventListener("beforeprint",()=>d(this,yr,ec).call(this),{signal:t}),addEventListener("afterprint",()=>d(this,yr,tc).call(this),{signal:t}),matchMedia("print").addEventListener("change",({matches:r})=>r?d(this,yr,ec).call(this):d(this,yr,tc).call(this),{signal:t})}template(){let{svg:t,message:r}=this.state;return f`<div id="printout" class="palette">${t?lh(t):r}</div>`}};Ho=new WeakMap,wn=new WeakMap,yr=new WeakSet,ec=function(){if(this.state.svg||this.state.message||o(this,Ho).getClientRects().length===0)return;let{viewerAtOnce:t,race:r,panels:n,noticeText:s}=o(this,wn);try{let a=t();a?this.setState({svg:Yf(a,r(),n())}):this.setState({message:s()||"The PRAM player had not loaded yet. Print again."})}catch(a){this.setState({message:Z(a)})}},tc=function(){this.setState({svg:void 0,message:void 0}),o(this,wn).onEnd()};function Yf(i,e,t){let r=t.has("memory"),a={panels:`narration ${t.has("stage")||!r?"stage":""} ${t.has("code")?"code":""} ${r?"memory":""}`,dark:!1,explanations:null,speed:1,beats:!1},l=e?.figure(a)??new Et(i,a,!0);try{return l.svg()}finally{ne(l)}}function Sa({frame:i,panels:e,extras:t},{host:r}){let n=t.has("counters")||!e.has("menu")||i?.conflicts||r.hasAttribute("data-playground"),s=a=>i&&te(i.cost[a]);return f`
    <div id="counters" class="row" ?hidden=${!n}>
      <span title="Read and write cycles so far">time <b id="time">${s("time")}</b> cycles</span>
      <span title="Accesses so far, by all processors together">work <b id="work">${s("work")}</b></span>
      <span title="The most in one step so far">processors <b id="processors">${s("processors")}</b></span>
      <span title="Accesses that the model forbids">conflicts <b id="conflicts">${i?.conflicts}</b></span>
    </div>`}var Ht,Wo,vn,Ta=class{constructor(e){u(this,Ht);u(this,Wo,C());u(this,vn,!1);h(this,Ht,e)}revealLine(e){let t=o(this,Wo).value,r=t?.querySelectorAll(".code-line")[e??0];if(t&&r){let s=r.offsetTop-(t.clientHeight-r.offsetHeight)/2,l=[...t.children].map(p=>p.offsetTop).filter(p=>p<=t.scrollHeight-t.clientHeight),c=l.find(p=>p>=s)??l.at(-1)??0;t.scrollTop=Math.max(c,r.offsetTop+r.offsetHeight-t.clientHeight)}let n=t!==void 0&&t.scrollHeight>t.clientHeight;n!==o(this,vn)&&(h(this,vn,n),o(this,Ht).update())}template(e){let{about:t,frame:r,panels:n,isEditing:s,extras:a}=e,l=ze(e)!==void 0||Lt(e)!=="outline",c=a.has("why"),p=a.has("lines")||!n.has("menu")||!lo(e),g=p?o(this,Ht).go:void 0;return f`
      <section id="code-panel" class="card" ?hidden=${s||l||!n.has("pseudocode")}>
        <div class="row" ?hidden=${lo(e)}>
          <h2 id="code-title">${t?.title??"Pseudocode"}</h2>
          <span class="spacer"></span>
          <button type="button" id="why-button" class="link" aria-expanded=${c}
            @click=${()=>o(this,Ht).toggleExtra("why")}>Why this line?</button>
        </div>
        <div id="code" role="group" aria-label="Outline" tabindex=${!p&&o(this,vn)?0:y} ${S(o(this,Wo))}>
          ${W([r,g],()=>r&&Jf(r,t?.citations??[],g))}
        </div>
        <p id="why" tabindex="0" ?hidden=${!c}>${r?.why}</p>
        ${Ip(e,o(this,Ht))}
        <div id="gauge">${r?.gauge?Xf(r.gauge):y}</div>
        ${l?y:Sa(e,o(this,Ht))}
      </section>`}};Ht=new WeakMap,Wo=new WeakMap,vn=new WeakMap;function Jf({code:i,line:e},t,r){return i.map((n,s)=>{let a=(n.length-n.trimStart().length)/2,{heading:l,number:c,whole:p}=t[s]??{},g=p?`In the paper: ${p}`:y,b=f`${c?f`<b>${c}</b>`:y}${n.trim()}`;return f`
      ${l?f`<h3 ${oe("--depth",a)}>${l}</h3>`:y}
      ${r?f`<button type="button" class="code-line" aria-current=${s===e} title=${g}
              ${oe("--depth",a)} @click=${()=>r({line:s})}>${b}</button>`:f`<p class="code-line" aria-current=${s===e} title=${g} ${oe("--depth",a)}>${b}</p>`}`})}function Xf({title:i,bars:e}){let t=Math.max(1,...e.map(([,n])=>n)),r=e.map(([n,s])=>f`<span>${n}</span><span class="bar"><i ${oe("--share",s/t)}></i>${s}</span>`);return f`<b>${i}</b>${r}`}var Zf=[{name:"time",title:"Time",meaning:"How long you would wait. In one cycle, every processor can read or write one cell, all at once.",unit:["cycle","cycles"],tell:(i,e)=>f`So far the run has taken ${i}. In all it takes ${e}.`},{name:"work",title:"Work",meaning:"The reads and writes of all processors together: about the time that one processor alone would need.",unit:["operation","operations"],tell:(i,e)=>f`So far they have done ${i}. In all they do ${e}.`},{name:"processors",title:"Processors",meaning:"How large the machine has to be: the most processors that take part in one step.",unit:["processor","processors"],tell:(i,e)=>f`So far it has needed ${i}. The whole run needs ${e}.`}];function ch(i,e){if(!i||!e)return f`<h2>What this run costs</h2><p>There is no run to measure.</p>`;let t=Zf.map(({name:n,title:s,meaning:a,unit:l,tell:c})=>{let p=g=>f`<b>${te(g[n])} ${l[g[n]===1?0:1]}</b>`;return f`
      <section>
        <h3>${s}</h3>
        <p>${a}</p>
        <p>${c(p(e.cost),p(i.cost))}</p>
        <div class="share" ${oe("--share",e.cost[n]/(i.cost[n]||1))}></div>
      </section>`}),r=i.conflicts>0?" This run stops early, where it breaks its model\u2019s rule.":"";return f`
    <h2>What this run costs</h2>
    <p>A good parallel algorithm takes little time, and does little more work than a sequential one.${r}</p>
    <div id="costs">${t}</div>`}function dh({catalogue:i,about:e,isProgram:t},r){let n=c=>{r.closeEditor(),r.host.setAttribute("model",c)},s=i.models.find(({name:c})=>c===e?.model)?.title,a=t?void 0:e?.ownModel??s,l=i.models.map(({name:c,title:p,rule:g})=>f`
      <label>
        <input type="radio" name="model" value=${c} .checked=${N(c===e?.model)}
          @change=${()=>n(c)} />
        <b>${p}</b>
        <span>${g}${p===a?f` <em>${e?.title} is written for this model.</em>`:""}</span>
      </label>`);return f`
    <h2>When processors meet at one cell</h2>
    <p>
      All processors share one memory, and the model is the rule for that. In its name, E is for exclusive, C for
      concurrent and Q for queued; R is for read and W for write.
    </p>
    <div id="model" role="radiogroup" aria-label="Machine model">${l}</div>
    <p id="model-verdict" role="status" class=${e?.conflicts?"broken":""}>${e&&Qf(e,s)}</p>`}function Qf({conflicts:i,cost:e},t=""){return i>0?`This run breaks the rule of ${t}, and stops at machine step ${te(e.steps)}.`:`The machine has checked every read and write of this run, and none breaks the rule of ${t}.`}var eg=[{value:"classroom",label:"Small, for learning"},{value:"paper",label:"The paper\u2019s"},{value:"tuned",label:"Tuned for least work"}];function ph({algorithm:i,about:e,isProgram:t,seed:r},n){let{host:s,closeEditor:a}=n,l=t&&e?.takesGraph?[]:i?.settings??[],c=!t&&(!e||i?.corollary||l.some(w=>"min"in w)),p=w=>{a(),s.removeAttribute("set"),s.setAttribute("params",w)},g=({currentTarget:w})=>{let _=w;_.reportValidity()&&(a(),s.setAttribute("seed",_.value))},b=rc("params","Numbers to start from",`The paper\u2019s numbers are meant for huge graphs, and on a small one they can leave parts of the algorithm idle. Only
    the randomized algorithms have tuned ones. A choice here resets the settings below.`,f`
      <select id="params" aria-describedby="params-about" @change=${I(p)}>
        ${ve(eg)}${Me(e?.params??"classroom")}
      </select>`);return f`
    <h2>How ${t?"the program":i?.title??"the algorithm"} is run</h2>
    <p>A change starts the run again.</p>
    <div id="settings">
      ${c?b:y}
      ${l.map(w=>tg(w,e,s))}
      ${rc("seed","Seed for random choices",`The same seed makes the same choices.${e?.flipsCoins===!1?" This algorithm flips no coins.":""}`,f`<input id="seed" aria-describedby="seed-about" type="number" required min="0" .value=${N(r)}
          @change=${g} />`)}
    </div>`}function rc(i,e,t,r){return f`<div><label for=${i}>${e}</label>${r}<p id="${i}-about">${t}</p></div>`}function tg(i,e,t){let{name:r}=i,n=`setting-${r}`,s=`${r}=`,a=e?.settings.find(p=>p.startsWith(s))?.slice(s.length)??"",l=({currentTarget:p})=>{let g=p;if(!g.reportValidity())return;let w=(t.getAttribute("set")?.split(/\s+/)??[]).filter(_=>!_.startsWith(s));t.setAttribute("set",[...w,s+g.value].join(" "))},c="choices"in i?f`
        <select id=${n} name=${r} aria-describedby="${n}-about" @change=${l}>
          ${ve(i.choices.map((p,g)=>({value:p,label:i.titles[g]??p})))}${Me(a)}
        </select>`:f`<input id=${n} name=${r} aria-describedby="${n}-about" type="number" required min=${i.min}
          max=${i.max} .value=${N(a)} @change=${l} />`;return rc(n,i.title,f`${i.about} <em>${rg(i,e)}</em>`,c)}function rg({name:i,inPaper:e},t){if(!e)return"";let r=t?.paperSettings[i],n=typeof r=="number"&&r>0?` For this graph, that is ${te(r)}.`:"";return`The paper uses ${e}.${n}`}var ig={model:"Model",settings:"Settings",costs:"Costs"},jo,_n,Aa=class extends se{constructor(t){super({},t.update);u(this,jo);u(this,_n,C());h(this,jo,t)}open(t){this.setState({part:t}),o(this,_n).value?.showModal(),o(this,_n).value?.querySelector("[aria-pressed=true]")?.focus()}template({frame:t},r){let{part:n}=this.state,s=Object.entries(ig).map(([l,c])=>f`
        <button type="button" aria-pressed=${l===n}
          @click=${()=>this.setState({part:l})}>${c}</button>`),a=n==="model"?dh:ph;return f`
      <dialog id="settings-dialog" aria-label="Model, settings and costs" ${S(o(this,_n))}>
        <div class="segmented">${s}</div>
        ${wt()}
        ${n==="costs"?ch(r?.about,t):y}
        ${W([r,n],()=>r&&n&&n!=="costs"?a(r,o(this,jo)):y)}
      </dialog>`}};jo=new WeakMap,_n=new WeakMap;var ng=8e3,og="http://127.0.0.1:8926/",sg="The PRAM player has not started. It needs JavaScript and a web server: a page that is opened from disk cannot load it.";function ic(i){return Ai().protocol==="data:"?og:i.hasAttribute("data-page")?location.href.replace(/#.*/,""):new URL("index.html",Ai()).href}function uh(i,e,t){let r=Ai();if(r.protocol==="data:")return;let n=`${i}#${new URLSearchParams({...t&&{challenge:t},...e})}`,s=Object.entries(e).map(([c,p])=>` ${c}="${hh(p)}"`),a=[`<script type="module" src="${hh(r.href)}"><\/script>`,`<pram-mst${s.join("")}>`,`  ${sg}`,"</pram-mst>"].join(`
`),l=[n.length>ng&&`The link has ${te(n.length)} characters, and some programs will cut it short.`,["127.0.0.1","localhost"].includes(r.hostname)&&"This address works only on your computer. For others, put pkg/ on a web host, or save the web page."];return{link:n,snippet:a,note:l.filter(Boolean).join(" ")}}function hh(i){return i.replaceAll("&","&amp;").replaceAll('"',"&quot;").replaceAll("<","&lt;")}async function mh(i,e){let[t="",r="",n=""]=i.split(/<\/?style>/),s=Gt("iframe",{title:"Pages to print",ariaHidden:"true",tabIndex:-1});await new Promise(l=>{s.onload=l,e.replaceChildren(s)});let a=s.contentWindow;if(!a)throw new Error("this browser will not print from here; save the slides page, and print that");a.document.documentElement.innerHTML=t+n,a.document.adoptedStyleSheets=[ps(r,a)],a.print()}function fh(i,e,t){let{link:r="",snippet:n="",note:s}=i.addresses??{};return f`
    <div id="print-frame" ${S(e.printFrame)}></div>
    <dialog id="share-dialog" aria-label="Share" ${S(e.dialog)}>
      <h2>Share</h2>
      <div id="addresses" ?hidden=${!i.addresses}>
        <p>The link opens this moment of this run. The snippet shows it on a page of your own.</p>
        <div class="row">
          <input id="link" aria-label="Link" readonly .value=${r} ${S(e.link)} />
          <button type="button" id="copy-link" @click=${()=>t.copy("link")}>Copy link</button>
        </div>
        <div class="row">
          <textarea id="snippet" rows="3" aria-label="Snippet to embed" readonly .value=${n}
            ${S(e.snippet)}></textarea>
          <button type="button" id="copy-snippet" @click=${()=>t.copy("snippet")}>Copy snippet</button>
        </div>
        <p id="share-note" role="status">${s}</p>
      </div>
      <h2>Save</h2>
      ${ag(i,t)}
      ${wt()}
    </dialog>`}function ag(i,{change:e,save:t}){let r=(a,l)=>f`<input id=${a} type="checkbox" .checked=${N(i[l])}
      @change=${As(c=>e({[l]:c}))} />`,n=(a,l,c,p)=>f`<input id=${a} type="number" min=${c} max=${p} required .value=${N(i[l])}
      @input=${I(g=>e({[l]:g}))} />`,s=(a,l)=>f`<button type="button" value=${a} @click=${({currentTarget:p})=>{[...p.closest("fieldset")?.querySelectorAll("input")??[]].every(b=>b.reportValidity())&&t(a)}}>${l}</button>`;return f`
    <div id="exports">
      <label>${r("with-stage","stage")} The picture</label>
      <label>${r("with-code","code")} A step’s code</label>
      <label>${r("with-memory","memory")} Processors and memory</label>
      <label>${r("in-dark","dark")} Dark</label>
      <fieldset>
        <legend>Slides, scene by scene</legend>
        <label>From ${n("first-press","firstScene",0,i.sceneCount)}</label>
        <label>to ${n("last-press","lastScene",0,i.sceneCount)}</label>
        <label>${r("with-beats","beats")} A slide for each beat of the motion</label>
        <div class="row">
          ${s("slides.pdf","PDF slides")}
          ${s("slides.tex","Beamer")}
          ${s("slides.html","Web slides")}
          ${s("gif","GIF")}
          ${s("handout.html","Handout")}
        </div>
        <small>
          <span id="present-press">${`You are at scene ${i.scene}.`}</span>
          For a PDF, choose “Save as PDF” in the print dialog that opens.
        </small>
      </fieldset>
      <fieldset>
        <legend>One figure of what is on show</legend>
        <label>${r("with-narration","narration")} With its sentences</label>
        ${s("svg","SVG")}
        ${s("tex","TikZ")}
        ${s("png","PNG")}
        ${s("pdf","PDF")}
      </fieldset>
      <fieldset id="worksheets" ?hidden=${!i.hasWorksheets}>
        <legend>Questions on paper</legend>
        <label>Sheets ${n("sheets","sheetCount",1,200)}</label>
        <label>Set ${n("sheets-seed","sheetSeed",0,2**32-1)}</label>
        ${s("worksheets.html","Worksheets")}
        ${s("worksheets-key.html","Answer key")}
      </fieldset>
      <fieldset>
        <legend>The whole run</legend>
        ${s("html","Web page")}
        ${s("jsonl","Trace")}
        <small>The page plays from disk, with no network. The trace has every access, as JSON Lines.</small>
      </fieldset>
    </div>`}var lg={hasWorksheets:!0,scene:0,sceneCount:0,stage:!0,code:!0,memory:!1,narration:!1,dark:!1,beats:!1,firstScene:"",lastScene:"",sheetCount:"4",sheetSeed:"0"},wr,ci,vr,xn,_r,Ra,ut,nc,gh,bh,yh,Ea=class extends se{constructor({host:t,update:r},n,s,a){super(lg,r);u(this,ut);u(this,wr);u(this,ci);u(this,vr);u(this,xn);u(this,_r,{dialog:C(),link:C(),snippet:C(),printFrame:C()});u(this,Ra,{change:t=>this.setState(t),copy:t=>d(this,ut,gh).call(this,t),save:t=>d(this,ut,bh).call(this,t)});h(this,wr,t),h(this,ci,n),h(this,vr,a),h(this,xn,new Pi(s))}open(){let t=d(this,ut,nc).call(this),[r=0,n=0]=o(this,ci).run()?.viewer.place()??[];this.setState({addresses:uh(ic(o(this,wr)),t,o(this,wr).getAttribute("challenge")),hasWorksheets:!o(this,vr).call(this).isProgram,scene:r,sceneCount:n,firstScene:String("range"in t?Math.min(1,n):0),lastScene:String(n)}),o(this,_r).dialog.value?.showModal()}cancelSaving(){o(this,xn).cancel()}template(){return W([this.state],()=>fh(this.state,o(this,_r),o(this,Ra)))}};wr=new WeakMap,ci=new WeakMap,vr=new WeakMap,xn=new WeakMap,_r=new WeakMap,Ra=new WeakMap,ut=new WeakSet,nc=function(){let{example:t,...r}=o(this,wr).state,n=o(this,vr).call(this);return{...!r.program&&{algorithm:n.algorithm},...!r.graph&&{example:t||n.example},...r}},gh=async function(t){let{addresses:r}=this.state;if(!r)return;o(this,_r)[t].value?.select();let s=await navigator.clipboard?.writeText(r[t]).then(()=>!0,()=>!1)?"Copied.":"It is selected: press Ctrl+C or \u2318C to copy it.";this.setState({addresses:{...r,note:s}})},bh=async function(t){let r=o(this,ci).run();if(r){o(this,_r).dialog.value?.close();try{let n=await o(this,xn).make(t,d(this,ut,yh).call(this,r.viewer));if(!n)return;let s=o(this,_r).printFrame.value;t.endsWith("pdf")?s&&await mh(await new Blob(n).text(),s):hs(`${r.about.algorithm}.${t}`,n)}catch(n){o(this,ci).fail(n)}}},yh=function(t){let{state:r}=this,n=["stage","code","memory","narration"].filter(l=>r[l]),s=l=>Math.max(Math.trunc(Number(l))||0,0),a=[s(r.firstScene),s(r.lastScene)];return{viewer:t,race:o(this,vr).call(this).race,picture:{panels:n.join(" "),dark:r.dark,beats:r.beats,explanations:a,speed:o(this,vr).call(this).speed},worksheets:{count:Number(r.sheetCount),seed:Number(r.sheetSeed),site:ic(o(this,wr))},state:d(this,ut,nc).call(this)}};var cg={line:"M2 7h22",arrow:"M2 7h21m-5-4 5 4-5 4",ring:"M7.5 7a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0",disc:"M7 7a6 6 0 1 0 12 0a6 6 0 1 0-12 0",dot:"M9.5 7a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",area:"M7 1h12a6 6 0 0 1 0 12H7A6 6 0 0 1 7 1",badge:"M3 1h20v12H3z",pill:"M10 1h6a6 6 0 0 1 0 12h-6a6 6 0 0 1 0-12",triangle:"M13 1l7 12H6z"};function oc({form:i,tone:e,width:t,dash:r,meaning:n}){return f`
    <li>
      <svg class="${i} tone-${e}" viewBox="0 0 26 14" aria-hidden="true">
        <path d=${cg[i]} stroke-width=${i==="ring"?t*.7:t}
          stroke-dasharray=${r?.join(" ")??y} />
      </svg>${n}
    </li>`}function wh(i,e,t,r,n,s){return f`
    <section id="stage-panel" class="card" ?hidden=${!i.panels.has("stage")}>
      <div id="stage-bar">
        ${dg(i,t,s)}
        <ul id="marks" aria-label="Legend" class=${n.beat?"of-beat":y} ?hidden=${i.isEditing}>
          ${W([e],()=>e.map(oc))}${r.resetItem()}
          ${n.beat?f`<li id="beat-marks"><ul>${n.beat.legend.map(oc)}</ul></li>`:y}
        </ul>
      </div>
      ${r.statusLine()}
      <div class="surface">
        <canvas id="stage" role="img"
          aria-label=${i.frame?.isWholeRun?"The whole run, which T gives as text":"The picture that the narration describes"}
          ${S(t.refs.stage)}></canvas>
        ${r.hint(i)}
      </div>
      ${n.template(i)}
    </section>`}function dg(i,e,{go:t,verifyTree:r}){let{frame:n,isEditing:s}=i;return f`
    <div id="stage-tools" ?hidden=${!Ts(i)}>
      ${pg(i,e,t)}
      <button type="button" id="unpin" class="link" title="Let the view follow the algorithm again"
        ?hidden=${s||!n?.pinned} @click=${()=>t({pin:null})}>Unpin</button>
      ${hg(i,t)}
      <button type="button" id="cancel-tree" class="link" ?hidden=${!n?.drafting}
        @click=${()=>t({draft:!1})}>Cancel</button>
      <button type="button" id="submit-tree" class="primary" aria-disabled=${!n?.draft} ?hidden=${!n?.drafting}
        @click=${()=>n?.draft&&r(n.draft)}>Verify it</button>
    </div>`}function pg({about:i,frame:e,isEditing:t},r,n){let s=!t&&i?.views||[],a=s.map((c,p)=>{let g=()=>n({pin:e?.pinned&&e.view===p?null:p});return P({label:c,key:String(p+1)},g,{isOn:e?.view===p})}),l=s[e?.view??0];return Vt({id:"view-button",label:l?f`<span><span class="muted">View:</span> ${l}</span>`:"Zoom"},f`
      <div id="views" ?hidden=${!l}>${a}<hr /></div>
      ${P({label:"Zoom in",key:"I"},()=>r.zoom(bo),{keepsMenuOpen:!0})}
      ${P({label:"Zoom out",key:"O"},()=>r.zoom(1/bo),{keepsMenuOpen:!0})}
      ${P({label:"Show all of the picture",key:"0"},()=>r.fit())}`)}function hg({frame:i,isEditing:e},t){let[{label:r,stops:n},s]=i?.slider??[{label:"Slider",stops:[""]},0];return f`
    <label id="slider" ?hidden=${e||!i?.slider}>
      <span id="slider-label">${r}</span>
      <input id="slider-input" type="range" min="0" max=${n.length-1} .value=${N(String(s))}
        aria-valuetext=${n[s]} @input=${I(a=>t({slide:Number(a)}))} />
      <span id="slider-stop" aria-hidden="true">${n[s]}</span>
    </label>`}var vh=12,ug={ArrowUp:1,ArrowDown:-1},mg="The weights are fixed during an exercise.",$n,Ae,kn,xr,di,Ye,mt,he,sc,ac,lc,_h,Pa,Ma=class extends se{constructor(t,r,n){super({status:"",hasChanges:!1},t.update);u(this,he);u(this,$n);u(this,Ae);u(this,kn);u(this,xr);u(this,di,!1);u(this,Ye);u(this,mt);h(this,$n,t),h(this,Ae,r),h(this,kn,n),t.host.addEventListener("blur",()=>d(this,he,sc).call(this))}get isPointedAt(){return this.state.label!==void 0}point(t){h(this,xr,t),d(this,he,sc).call(this)}followCursor(){h(this,xr,void 0),h(this,mt,void 0),h(this,di,!0),this.refresh()}forget(){h(this,Ye,void 0),h(this,xr,void 0),h(this,di,!1),h(this,mt,void 0)}refresh(){let t=o(this,Ae).run()?.viewer,r=t?.hasFixedWeights()||o(this,Ye)?void 0:o(this,xr);d(this,he,Pa).call(this,{label:r&&t?.weightAt(r.x,r.y),status:o(this,Ye)?this.state.status:d(this,he,_h).call(this),hasChanges:t?.weights()!==void 0})}grab(t){let r=o(this,Ae).run()?.viewer,n=r?.weightAt(t.x,t.y)?.edge;if(!r||n===void 0)return;let s=r.weightOf(n),a=s,l=!1,c=g=>{o(this,Ye)===p&&(h(this,Ye,void 0),l&&g!==r.weightOf(n)&&o(this,Ae).setWeight(n,g),this.refresh())},p={move:({x:g,y:b})=>{if(o(this,Ye)!==p)return;let w=l||Math.abs(b)>=Math.max(vh,Math.abs(g));if(r.hasFixedWeights())return d(this,he,Pa).call(this,{status:w?mg:""});if(!w)return;l||o(this,kn).call(this),l=!0,h(this,xr,void 0);let _=r.steppedWeight(n,s,Math.trunc(-b/vh)),$=r.isQuick();_!==a&&$&&o(this,Ae).setWeight(n,_),a=_;let V=r.weightInWords(n,a)+($?"":" Let go to run again.");d(this,he,Pa).call(this,{label:void 0,status:V})},finish:()=>(c(a),l),cancel:()=>c(s)};return h(this,Ye,p),p}handleKey(t){if(t==="Escape"&&o(this,Ye))return o(this,Ye).cancel(),!0;let[r,n,s]=[o(this,Ae).run()?.viewer,d(this,he,ac).call(this),ug[t]];return!r||n===void 0||!s?!1:(o(this,kn).call(this),h(this,mt,{edge:n,weight:r.steppedWeight(n,d(this,he,lc).call(this,n),s)}),o(this,Ae).setWeight(n,o(this,mt).weight),this.refresh(),!0)}resetItem(){return this.state.hasChanges?f`
      <li>
        <button type="button" id="reset-weights" class="link" title="Give every edge its original weight"
          @click=${()=>{o(this,$n).host.removeAttribute("weights"),o(this,$n).focus()}}>Reset weights</button>
      </li>`:y}statusLine(){return f`<span id="weight-status" aria-live="polite">${this.state.status}</span>`}hint({isEditing:t}){let{label:r}=this.state;return!r||t?y:f`
      <div id="weight-hint" aria-hidden="true" data-edge=${r.edge}
        ${oe("--x",r.x)} ${oe("--y",r.y)}>
        <div><span>Drag up or down</span></div>
      </div>`}};$n=new WeakMap,Ae=new WeakMap,kn=new WeakMap,xr=new WeakMap,di=new WeakMap,Ye=new WeakMap,mt=new WeakMap,he=new WeakSet,sc=function(){h(this,di,!1),h(this,mt,void 0),this.refresh()},ac=function(){let t=o(this,Ae).run()?.viewer;return o(this,di)&&!t?.hasFixedWeights()?t?.weightAtCursor():void 0},lc=function(t){return(o(this,mt)?.edge===t&&o(this,Ae).isRecording()?o(this,mt)?.weight:o(this,Ae).run()?.viewer.weightOf(t))??0},_h=function(){let t=d(this,he,ac).call(this);return t===void 0?"":o(this,mt)?o(this,Ae).run()?.viewer.weightInWords(t,d(this,he,lc).call(this,t))??"":"The up and down arrows change this weight."},Pa=function(t){let r=n=>JSON.stringify(t[n])===JSON.stringify(this.state[n]);Object.keys(t).every(r)||this.setState(t)};var fg=10,pi,Go,zo,Ca=class{constructor(e){u(this,pi);u(this,Go,C());u(this,zo,"");h(this,pi,e)}reveal(e){let t=o(this,Go).value,r=JSON.stringify(e?.lines.map(({tokens:s})=>s.map(({text:a})=>a).join(""))),n=t?.querySelector(".lit");t&&n?t.scrollTop=n.offsetTop-(t.clientHeight-n.offsetHeight)/2:t&&r!==o(this,zo)&&(t.scrollTop=0),h(this,zo,r)}template(e){let t=ze(e);if(!t||Lt(e)!=="outline")return y;let{go:r}=o(this,pi),n=e.frame?.follow!=null&&!e.frame.quiz;return f`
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
        <ol id="step-lines" class=${t.lines.length<=fg?"short":""} tabindex="0" aria-label="The step’s code" translate="no" ${S(o(this,Go))}>
          ${t.lines.map((s,a)=>gg(s,a===t.lit,o(this,pi)))}
        </ol>
        <p id="exclusive" class="caption" ?hidden=${!t.reason}><b>Why no conflict:</b> ${t.reason}</p>
        ${Sa(e,o(this,pi))}
      </section>`}};pi=new WeakMap,Go=new WeakMap,zo=new WeakMap;function gg(i,e,t){let{indent:r,tokens:n,isReached:s,accesses:a,outcome:l,crowd:c}=i;return f`
    <li class="${e?"lit":""} ${s?"":"unreached"}" aria-current=${e?"step":y}>
      <span class="cycles">${a.map(p=>yg(p,t))}</span>
      <span class="line">
        <code ${oe("--indent",r)}>${n.map(bg)}</code>
        <span class="values">
          ${a.map(p=>wg(p,t))}
          ${l===null?y:f`<b class="outcome">${l}</b>`}
          ${c===null?y:f`<span class="crowd">${c}</span>`}
        </span>
      </span>
    </li>`}function bg({text:i,isKeyword:e,isArray:t,isLit:r}){let n=[e&&"keyword",t&&"array",r&&"now"].filter(Boolean).join(" ");return f`<span class=${n}>${i}</span>`}function yg({cycle:i,isWrite:e},{go:t}){let r=`Cycle ${i+1}, a ${e?"write":"read"}`;return f`<button type="button" class=${e?"write":"read"} aria-label=${r} title=${r}
    @click=${()=>t({cycle:i})}>${i+1}</button>`}function wg({cycle:i,isWrite:e,cell:t,value:r},{go:n}){return t===null?y:e?f`<span class="access write">${t} ← <b>${r}</b></span>`:f`<button type="button" class="access read" title="Where did this value come from?"
    @click=${()=>n({origin:i})}>${t} = <b>${r}</b></button>`}var xh={outline:"Outline",history:"History",lemmas:"Lemmas",paper:"Paper"};function $h(i,e,t,r){let s=!i.isEditing&&(i.panels.has("pseudocode")||ze(i)!==void 0)&&lo(i);return f`
    <div id="side" class=${s?"card":y}>
      ${s?vg(i,r):y}${e}${xg(i,t,r)}
    </div>`}function vg(i,e){let t=i.about?.tabs??[],r=Lt(i),n=t.map(l=>l==="outline"&&i.frame?.stepCode?"Code":xh[l]),s=l=>e.go({tab:t[l]??"outline"}),a=t.map((l,c)=>l==="outline"?y:P(D[l],()=>s(c)));return f`
    <div id="tabs" role="group" aria-label="Beside the picture">
      ${r==="outline"?f`<h2>${ze(i)?.title??n[0]}</h2>`:Di(n,t.indexOf(r),s)}
      <div id="tab-menu" class=${r==="outline"?y:"keys-only"}>
        ${Vt({id:"tab-button",label:"Ask about this run"},f`${a}${r==="outline"?_g(i,e):y}`)}
      </div>
    </div>`}function _g(i,{toggleExtra:e}){let[t,r]=[!ze(i),i.panels.has("menu")],n={why:t,lines:t&&r,counters:r},s=Object.keys(n).filter(a=>n[a]).map(a=>P(D[a],()=>e(a),{isOn:i.extras.has(a)}));return s.length>0?f`<hr />${s}`:y}function xg(i,e,t){let r=Lt(i);if(r==="outline")return y;let n={history:()=>Up(i,t),lemmas:()=>Np(i,t),paper:()=>e};return f`
    <section id="tab-card" class="card" tabindex="0" aria-label=${xh[r]} aria-busy=${i.frame?.hasWork}>
      ${n[r]()}
    </section>`}var La=50,$g=4,$r,Vo,Bo,hi,Sn,ui,Je,Sh,cc,dc,Th,Oa=class{constructor(e,t){u(this,Je);u(this,$r);u(this,Vo);u(this,Bo,C());u(this,hi,!1);u(this,Sn);u(this,ui,{picture:La,accesses:La});h(this,$r,e),h(this,Vo,t)}toggle(){h(this,hi,!o(this,hi)),this.follow(),o(this,$r).update();let e=o(this,Bo).value;e?e.focus({preventScroll:!0}):o(this,$r).focus(),e?.closest("section")?.scrollIntoView({block:"nearest"})}follow(){h(this,ui,{picture:La,accesses:La}),d(this,Je,dc).call(this)}template({frame:e,panels:t,isEditing:r}){if(!o(this,hi)||r)return y;let{go:n}=o(this,$r);return f`
      <section id="words" class="card" aria-labelledby="words-title" @keydown=${s=>d(this,Je,Th).call(this,s)}>
        <div class="row">
          <h2 id="words-title" tabindex="-1" ${S(o(this,Bo))}>As text</h2>
          <span class="spacer"></span>
          <button type="button" class="link" aria-disabled=${e?.atStart??!0} @click=${()=>n("back")}>Step back</button>
          <button type="button" class="link" aria-disabled=${e?.atEnd??!0} @click=${()=>n("forward")}>Step on</button>
          <button type="button" class="close" aria-label="Close the text" @click=${()=>this.toggle()}>${O("close")}</button>
        </div>
        <div id="words-body" tabindex="0" role="group" aria-labelledby="words-title">
          <p aria-live="polite" ?hidden=${t.has("narration")}>${e?.narration}</p>
          ${o(this,Sn)&&d(this,Je,Sh).call(this,o(this,Sn))}
        </div>
      </section>`}};$r=new WeakMap,Vo=new WeakMap,Bo=new WeakMap,hi=new WeakMap,Sn=new WeakMap,ui=new WeakMap,Je=new WeakSet,Sh=function({summary:e,highlighted:t,picture:r,accesses:n}){let[[s,...a],l]=n,c=l===1?"1 processor has":`${te(l)} processors have`;return f`
      <div id="stage-words">
        <h3>The picture</h3>
        <p>${e.join(" ")}</p>
        <h3 ?hidden=${t.length===0}>Highlighted now</h3>
        <ul ?hidden=${t.length===0}>${kh(t)}</ul>
        ${d(this,Je,cc).call(this,"picture",t.length>0?"The rest of the picture":"Everything in the picture",...r)}
      </div>
      <div id="memory-words" ?hidden=${l===0}>
        <h3>Reads and writes</h3>
        <p>In the step on show, ${c} read or written. ${s}</p>
        ${d(this,Je,cc).call(this,"accesses","The other processors",a,l-1)}
      </div>`},cc=function(e,t,r,n){let s=({currentTarget:a})=>{let l=a.previousElementSibling;o(this,ui)[e]*=$g,d(this,Je,dc).call(this),o(this,$r).update();let c=l?.children[r.length];c?.setAttribute("tabindex","-1"),c?.focus()};return f`
      <details ?hidden=${n<=0}>
        <summary>${t} (${te(n)} ${n===1?"line":"lines"})</summary>
        <ul>${kh(r)}</ul>
        <button type="button" class="link" ?hidden=${r.length>=n}
          @click=${s}>Show more: ${te(n-r.length)} are left</button>
      </details>`},dc=function(){h(this,Sn,o(this,hi)?o(this,Vo).call(this)?.words(o(this,ui).picture,o(this,ui).accesses):void 0)},Th=function(e){e.key==="Escape"&&this.toggle(),["Escape","ArrowUp","ArrowDown"].includes(e.key)&&e.stopPropagation()};var kh=i=>i.map(e=>f`<li>${e}</li>`);function Ah({panels:i},{preview:e,refs:t}){return f`
    <div id="timeline-panel" class="surface" ?hidden=${!i.has("timeline")}>
      <canvas id="timeline" role="img" aria-label="Timeline: the spans of the run, over each step's processors"
        ${S(t.timeline)}></canvas>
      <div id="preview-box" class="card" ?hidden=${!e} ${oe("--at",e?.fraction??0)}>
        <canvas id="preview" ${S(t.preview)}></canvas><span id="preview-caption">${e?.caption}</span>
      </div>
    </div>`}var Eh={ArrowRight:"forward",PageDown:"forward",ArrowLeft:"back",PageUp:"back",ArrowDown:"into",ArrowUp:"out",Home:"start",End:"end",Escape:"deselect",w:"whyPointed"},Rh={",":["stage",-1],".":["stage",1],"<":["memory",-1],">":["memory",1]},Ph={ArrowRight:[.2,0],ArrowLeft:[-.2,0],ArrowDown:[0,.2],ArrowUp:[0,-.2]},Mh={i:1,o:-1,"+":1,"=":1,"-":-1},Ch={"+":1,"=":1,"-":-1};function Lh(i,{canvases:e,editor:t,presenting:r,weights:n,motion:s}){let{host:a}=i;function l(p,g){i.focus(),e.moveCursor(p,g)}function c(p,g){if(t.isOpen&&t.handleKey(p))return!0;if(p.ctrlKey||p.metaKey||p.altKey)return!1;let b=p.key.length===1?p.key.toLowerCase():p.key;if(n.handleKey(b))return!0;if(Rh[b])l(...Rh[b]);else if(b==="Enter"&&g===a)e.click();else if(b==="f"||b==="Escape"&&r.isOn)r.toggle();else if(p.shiftKey&&Ph[b]&&!t.isOpen)e.pan(...Ph[b]);else if(Eh[b])i.go(Eh[b]);else if(b==="r"&&!t.isOpen)s.replay();else if(b==="n"&&!t.isOpen)s.nextStill();else if(b==="?")i.openDialog("help");else if(b==="t")i.openDialog("text");else if(Ch[b]&&r.isOn)r.resizeText(Ch[b]);else if(Mh[b])e.zoom(bo**Mh[b]);else if(b==="0")e.fit();else if(b===" "&&!g.matches("button, summary, input"))i.togglePlay();else return Sd(a.shadowRoot,b);return!0}a.addEventListener("keydown",p=>{let[g]=p.composedPath();if(!(g instanceof Element))return;if(g.matches("input:not([type=checkbox]), select, textarea")&&!p.key.startsWith("Page")||g.closest("dialog"))return p.stopPropagation();c(p,g)&&(p.preventDefault(),p.stopPropagation())})}function Oh(i,e){let t=!1;for(let s of["pointerdown","keydown"])i.addEventListener(s,()=>{t=s==="pointerdown"});let r=(s,a)=>{let l=s.composedPath();return l.slice(0,l.indexOf(i)).some(c=>c instanceof Element&&c.matches(a))},n=s=>a=>{let l=r(a,s)&&!r(a,"dialog")&&!md(i),c=i.activeElement?.matches('#words [tabindex="-1"]');l&&t&&!c&&!i.querySelector("dialog[open]")&&e()};i.addEventListener("change",n("select")),i.addEventListener("click",n("button")),i.addEventListener("close",({target:s})=>t&&!s.open&&e(),{capture:!0})}function Ih(i,e){let{frame:t,panels:r}=i,n={dark:i.isDark,editing:i.isEditing,conflict:t?.conflicts,broken:e.isBroken,asking:t?.quiz,"has-stage":r.has("stage"),"whole-run":t?.isWholeRun},s=Object.entries(n).flatMap(([c,p])=>p?[c]:[]),a=t?.isStrip||t?.isWholeRun&&!r.has("memory"),l=r.has("stage")||r.has("pseudocode")||ze(i)||e.text!==y;return f`
    <slot name="picture"></slot>
    ${e.printout}
    <div id="player" class="palette ${s.join(" ")}" data-memory=${a?"strip":"whole"}
      ${oe("--text-scale",e.textScale)}>
      ${e.controlBar}
      ${e.menuBar}
      ${e.notice}
      ${e.safeguards}
      ${e.compare}
      ${e.narration}
      <span id="spoken" aria-live="polite">${e.spoken}</span>
      <div id="middle" ?hidden=${!l}>
        ${e.stage}
        ${e.side}
        ${e.ending}
        ${e.text}
        ${e.editor}
      </div>
      ${e.memory}
      ${e.presenting}
      ${e.dialogs}
    </div>`}var Nh={story:1300,steps:550,cycles:400},kg={story:22,steps:6,cycles:6},Sg=1200,Tg=400,pc=.25,hc=16,kr,mi,qo,Tn,fi,Sr,Ko,kt,uc,Uo,Ia=class{constructor(e,t,r,n,s){u(this,kt);ge(this,"speed",1);ge(this,"offeredSpeeds",[pc,.5,1,2,4,hc]);u(this,kr);u(this,mi);u(this,qo);u(this,Tn);u(this,fi);u(this,Sr);u(this,Ko,!0);h(this,kr,e),h(this,mi,t),h(this,qo,r),h(this,Tn,n),h(this,fi,s)}get isPlaying(){return o(this,Sr)!==void 0}readSpeed(){let e=o(this,kr).getAttribute("speed")??"1",t=Number(e)>=pc&&Number(e)<=hc;return this.speed=t?Number(e):1,this.offeredSpeeds.includes(this.speed)||this.offeredSpeeds.push(this.speed),o(this,Tn).call(this),t?void 0:`the speed \`${e}\` is not a number from ${pc} to ${hc}`}autoplay(){o(this,kr).hasAttribute("autoplay")&&d(this,kt,Uo).call(this,Sg)}setVisible(e){h(this,Ko,e)}play(){this.isPlaying||d(this,kt,uc).call(this)}pause(){d(this,kt,Uo).call(this,void 0)}toggle(){this.isPlaying?this.pause():this.play()}motionMs(){return Br()?0:Nh[o(this,mi).call(this)?.detail??"story"]/this.speed}};kr=new WeakMap,mi=new WeakMap,qo=new WeakMap,Tn=new WeakMap,fi=new WeakMap,Sr=new WeakMap,Ko=new WeakMap,kt=new WeakSet,uc=function(){d(this,kt,Uo).call(this,250);let e=o(this,Sr);if(!o(this,Ko)&&o(this,kr).hasAttribute("autoplay"))return;o(this,qo).call(this,o(this,mi).call(this)?.atEnd?"start":"nextOrBreak");let t=o(this,mi).call(this);if(!t||o(this,Sr)!==e)return;Br()&&o(this,fi).showStills();let r=kg[t.detail]*t.narration.length,n=t.quiz!==null||t.atBreak||t.atEnd&&!o(this,kr).hasAttribute("loop"),s=o(this,fi).msLeft+Tg/this.speed,a=Math.max((Nh[t.detail]+r)/this.speed,o(this,fi).msLeft&&s);d(this,kt,Uo).call(this,n?void 0:a)},Uo=function(e){let t=this.isPlaying;clearTimeout(o(this,Sr)),h(this,Sr,e===void 0?void 0:setTimeout(()=>d(this,kt,uc).call(this),e)),this.isPlaying!==t&&o(this,Tn).call(this)};function Dh(i,e){let t=!1,r=!1;return()=>{if(i.host.hasAttribute("data-picture")&&i.hasChildNodes()||(r=!0,t))return;t=!0;let n=i.activeElement;try{for(;r;)r=!1,ol(e(),i)}finally{t=!1}n&&Ag(i,n)}}function Ag(i,e){let{activeElement:t,body:r}=i.ownerDocument;i.activeElement!==e&&t!==r||e.getClientRects().length>0||(i.querySelector("dialog[open]")??i.host).focus({preventScroll:!0})}var Fh=`/* Generated from src/scene/color.rs. */
:root, .palette { --page: #fbfaf7; --paper: #ffffff; --wash: #efeeea; --faint: #d5dbe5; --line: #98a3b6; --muted: #566178; --ink: #1d2433; --read: #0072b2; --write: #c85200; --write-text: #b04800; --good: #007d5b; --good-text: #006e50; --trial: #856000; --conflict: #b3104f; --focus: #7a3fd1; --current: #ffe096; }
.palette.dark { --page: #10141c; --paper: #1a202c; --wash: #283142; --faint: #3b465a; --line: #717e96; --muted: #a6b0c2; --ink: #e8ecf3; --read: #56b4e9; --write: #f5923e; --write-text: #f5923e; --good: #3ecf9f; --good-text: #3ecf9f; --trial: #e6cf3e; --conflict: #ff6b9d; --focus: #c4a1ff; --current: #6b5416; }
@media screen { :root[data-pram-mst-theme=dark] { --page: #10141c; --paper: #1a202c; --wash: #283142; --faint: #3b465a; --line: #717e96; --muted: #a6b0c2; --ink: #e8ecf3; --read: #56b4e9; --write: #f5923e; --write-text: #f5923e; --good: #3ecf9f; --good-text: #3ecf9f; --trial: #e6cf3e; --conflict: #ff6b9d; --focus: #c4a1ff; --current: #6b5416; color-scheme: dark; } }
@media screen and (prefers-color-scheme: dark) { :root:not([data-pram-mst-theme]) { --page: #10141c; --paper: #1a202c; --wash: #283142; --faint: #3b465a; --line: #717e96; --muted: #a6b0c2; --ink: #e8ecf3; --read: #56b4e9; --write: #f5923e; --write-text: #f5923e; --good: #3ecf9f; --good-text: #3ecf9f; --trial: #e6cf3e; --conflict: #ff6b9d; --focus: #c4a1ff; --current: #6b5416; color-scheme: dark; } }
`;var Hh=`dialog {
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
`;var Wh=`.menu {
  position: relative;
  display: flex;
  flex: none;
}

.menu > button {
  gap: var(--space-1);
  padding-inline: var(--space-3);
}

.menu > button[aria-expanded="true"] {
  background: var(--wash);
}

.menu > [aria-expanded="false"] + .menu-list {
  display: none;
}

.menu-list {
  position: absolute;
  z-index: 4;
  top: calc(100% + var(--space-1));
  width: max-content;
  min-width: 14em;
  max-width: calc(100cqw - 16px);
  padding: var(--space-2);
  overflow-y: auto;
  overscroll-behavior: contain;
  box-shadow: var(--shadow);
  color: var(--ink);
  scrollbar-width: thin;
}

.menu-list.above {
  top: auto;
  bottom: calc(100% + var(--space-1));
}

.menu-list h2 {
  padding: var(--space-3) var(--space-3) var(--space-1);
  color: var(--muted);
  font-size: var(--text-s);
  font-weight: 600;
}

.menu-list hr {
  margin: var(--space-2) var(--space-3);
  border: 0;
  border-top: 1px solid var(--faint);
}

#player .menu-item {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: var(--space-5);
  width: 100%;
  height: auto;
  min-height: var(--control-height);
  padding: var(--space-1) var(--space-3);
  border: 0;
  background: none;
  color: inherit;
  font-weight: 500;
  text-align: left;
  white-space: normal;
}

#player button.menu-item:hover {
  background: var(--wash);
}

.menu-item small {
  display: block;
  font-size: var(--text-s);
  font-weight: 400;
}

.menu-item svg {
  margin-left: var(--space-2);
  color: var(--accent);
  vertical-align: -0.15em;
}

.menu-item kbd {
  flex: none;
  min-width: 1.6em;
  padding: 0 var(--space-2);
  border: 1px solid var(--faint);
  border-radius: var(--radius-s);
  color: var(--muted);
  font: var(--text-s) / 1.45 var(--sans);
  text-align: center;
}

.menu-item :is(input, select) {
  height: 1.9em;
}

/* A finger has no keys. */
@media (hover: none) {
  .menu-item kbd {
    display: none;
  }
}
`;var jh=`/* What the player adds to the controls that it shares with the pages, and the classes that several panels use. */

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

button.link,
button.close {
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

.row {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}

.spacer {
  flex: 1;
}

.caption {
  color: var(--muted);
  font-size: var(--text-s);
  overflow-wrap: anywhere;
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
`;var Gh=`#compare {
  display: grid;
  flex: 1 1 auto;
  grid-template-columns: auto minmax(0, 1fr);
  grid-template-rows: auto auto auto minmax(0, 1fr) auto;
  gap: var(--space-1) 0;
  min-height: 0;
}

#compare > :is(#race-status, #race-error, #race, #race-plot) {
  grid-column: 1 / -1;
}

#rivals {
  margin-right: var(--space-5);
  flex-wrap: wrap;
}

#race-error {
  color: var(--conflict);
}

#compare #race {
  grid-row: 4;
  grid-template-rows: minmax(0, 1fr);
  height: 28em;
  min-height: 100%;
  max-height: 100%;
}

#compare #race-controls {
  grid-area: 1 / 2;
}

#compare #race-plot {
  grid-row: 5;
}

#compare #race > div {
  display: flex;
  flex-direction: column;
}

#compare pram-mst {
  --pram-mst-height: 100%;
  --pram-mst-stacked-height: 100%;
  flex: 1 1 0;
  min-height: 0;
  outline: none;
}

/* Present has its own Back and Next, and its counter is that of one run. */
:host([presenting]) #compare :is(#rivals, #race-controls),
:host([presenting]) #player:has(#compare) :is(#indicator, #remote-into, #remote-out, #remote .segmented) {
  display: none;
}

:host([presenting]) #compare {
  --projected-type: calc(var(--type) * var(--text-scale));
}

:host([presenting]) #compare :is(#race-status, h3) {
  font-size: var(--text-s);
}

:host([presenting]) #compare #race-plot {
  height: 13.5em;
}

/* Inside each of the two players. Text of that size leaves room for one sentence. */
:host([data-projected]) #player {
  padding: 0;
  font-size: var(--projected-type);
}

:host([data-projected]) #player :is(#because, #path, #skipped, #motion) {
  display: none;
}

:host([data-projected]) #player #narration {
  min-height: 3.4em;
}

:host([data-projected]) #player #what {
  font-size: var(--text-s);
}

/* The players stand one under the other, and the clock stays in sight while the page scrolls past them. */
@container (width < 900px) {
  #compare {
    display: flex;
    flex-direction: column;
  }

  #compare #race {
    grid-template-rows: none;
    grid-auto-rows: 30em;
    height: auto;
    max-height: none;
  }

  #compare #race-controls {
    position: sticky;
    top: 0;
    z-index: 1;
    padding-block: var(--space-1);
    background: var(--page);
  }
}
`;var zh=`footer {
  --control-height: 2.45em;
  position: relative;
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-3);
}

footer .menu-list {
  --control-height: 2.2em;
}

#transport {
  flex: none;
}

#transport > button {
  font-size: var(--text-l);
}

#next {
  min-width: 6em;
}

#play {
  width: 5.6em;
}

#place {
  flex: 1;
}

#press {
  color: var(--muted);
  font-variant-numeric: tabular-nums;
}

#details {
  flex: none;
  font-size: var(--text-l);
}

.short-label {
  display: none;
}

/* On the first visit. */
#hint {
  position: absolute;
  bottom: calc(100% + 0.35em);
  left: 0;
  padding: 0.1em var(--space-4);
  border-radius: var(--radius-m);
  background: var(--ink);
  color: var(--paper);
  white-space: nowrap;
  pointer-events: none;
  forced-color-adjust: none;
}

#hint::after {
  position: absolute;
  top: 100%;
  left: 8.6em;
  border: 0.4em solid transparent;
  border-top-color: var(--ink);
  content: "";
}

@container (width >= 900px) {
  /* The timeline keeps its length while the words beside it change. */
  #place-button {
    justify-content: end;
    min-width: 7.6em;
  }

  /* The hint lies on the memory's last line, whose words make way. */
  #player:has(#hint) #inspector {
    padding-left: 18em;
  }
}

@container (width < 900px) {
  footer {
    --control-height: 2.6em;
    gap: 0 var(--space-2);
  }

  #transport > button,
  #details {
    font-size: var(--text-m);
  }

  #play {
    width: auto;
  }

  .full .label {
    display: none;
  }

  .short-label {
    display: inline;
  }

  #hint::after {
    left: 5.8em;
  }
}

/* The timeline gets a row of its own. */
@container (width < 620px) {
  footer.full {
    flex-wrap: wrap;
  }

  .full #transport,
  .full #next {
    flex: 1 1 0;
    min-width: max-content;
    max-width: 16em;
  }

  .full #place {
    --control-height: 2em;
    flex-basis: 100%;
    order: 1;
  }

  #details {
    margin-left: auto;
  }

  #details button {
    padding-inline: var(--space-2);
  }
}
`;var Vh=`#editor-panel {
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
`;var Bh=`#ending {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  padding: var(--space-3) var(--space-4) var(--space-4);
  border-color: var(--accent);
}

#ending b {
  white-space: nowrap;
}

#ending .row {
  flex-wrap: wrap;
}

#next-algorithm {
  max-width: 100%;
  height: auto;
  min-height: var(--control-height);
  white-space: normal;
}

/* It stands under the outline, so that the picture keeps its size. */
@container (width >= 900px) {
  .has-stage #middle:has(> #ending):not(:has(#words)) {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 3fr) minmax(0, 1fr);
  }

  .has-stage #middle:has(> #ending):has(#step-code):not(:has(#words)) {
    grid-template-columns: minmax(0, 3fr) minmax(0, 2.6fr);
  }

  #stage-panel:has(~ #ending) {
    grid-row: span 2;
  }

  #middle:has(> #ending) #gauge {
    display: none;
  }
}

/* It takes the room that is kept for a longer sentence and for the motion's row. */
@container (width < 900px) {
  #ending p {
    flex: 1 1 20em;
  }

  #ending {
    flex-flow: row wrap;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    font-size: var(--text-s);
  }

  #player:has(#ending) #motion.empty {
    display: none;
  }

  #player:has(#ending) #narration {
    min-height: 0;
  }
}
`;var Uh=`.gallery-button {
  flex: 0 1 auto;
  min-width: 3em;
  max-width: 20em;
}

.gallery-button > span {
  overflow: hidden;
  text-overflow: ellipsis;
}

#algorithm {
  font-weight: 600;
}

#example {
  flex-shrink: 2;
  color: var(--muted);
}

@container (width < 560px) {
  #player .gallery-button {
    gap: 0;
    height: auto;
    min-height: var(--control-height);
    padding: 0 var(--space-1) 0 var(--space-2);
  }

  /* A long name takes a second line before it is cut. */
  .gallery-button > span {
    display: -webkit-box;
    line-height: 1.15;
    text-align: left;
    white-space: normal;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
}

/* The dialog has the window's room, however small its player is. */
#gallery {
  --columns: 6;
  --gap: var(--space-4);

  width: min(94em, 100% - 2 * var(--space-6));
  max-width: none;
  max-height: calc(100% - 2 * var(--space-6));
  padding: 0;
  overflow: hidden;
  background: var(--page);
}

#gallery[open] {
  display: flex;
  flex-direction: column;
}

.gallery-head {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  padding: var(--space-4) var(--space-6);
  border-bottom: 1px solid var(--faint);
}

#gallery h2 {
  flex: 1;
  margin: 0;
  font-family: var(--serif);
  font-size: var(--text-2xl);
}

#gallery .close {
  position: static;
}

#gallery .gallery-body {
  margin: 0;
  padding: var(--space-5) var(--space-6) var(--space-6);
  overflow-y: auto;
  overscroll-behavior: contain;
  scroll-padding: var(--space-8) 0 var(--space-6);
}

/* Not the scrolling box itself, whose scroll bar Firefox would count into \`cqi\`. */
.gallery-sections {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-5) var(--gap);
  container-type: inline-size;
}

.gallery-sections > div {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  max-width: 100%;
}

/* Its rule runs on over its cards, since several short sections share a row. */
#gallery h3 {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  margin: 0;
  color: var(--muted);
  font-size: var(--text-s);
  font-weight: 600;
  contain: inline-size;
}

#gallery h3::after {
  flex: 1;
  border-top: 1px solid var(--faint);
  content: "";
}

.gallery-cards {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: var(--gap);
}

#gallery .card {
  display: grid;
  grid-template: auto auto 1fr / minmax(0, 1fr);
  align-items: start;
  gap: var(--space-1);
  /* Rounding must not push the last card into the next row. */
  width: calc((100cqi + var(--gap)) / var(--columns) - var(--gap) - 0.1px);
  height: auto;
  padding: var(--space-3) var(--space-4) var(--space-4);
  background: var(--paper);
  font-weight: 400;
  line-height: 1.3;
  text-align: start;
  white-space: normal;
  overflow-wrap: anywhere;
}

#gallery .card:hover {
  border-color: var(--accent);
}

#gallery .card[aria-current] {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}

#gallery .card:focus-visible {
  outline-offset: 2px;
}

#gallery .card b {
  font-weight: 600;
}

#gallery .card[aria-current] b {
  color: var(--accent);
}

.gallery-line {
  color: var(--muted);
  font-size: var(--text-s);
}

.gallery-picture {
  position: relative;
  display: grid;
  place-items: center;
  aspect-ratio: 12 / 7;
  color: var(--accent);
}

#gallery canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  cursor: inherit;
  touch-action: auto;
}

#gallery canvas:not([data-painted]) {
  visibility: hidden;
}

.gallery-picture svg {
  width: 2.4em;
  height: 2.4em;
  stroke-width: 1;
}

@media (width < 1200px) {
  #gallery {
    --columns: 4;
  }
}

/* A sheet over the whole window, with each picture beside its words. */
@media (width < 760px) or (height < 480px) {
  #gallery {
    --columns: 2;
    --gap: var(--space-3);

    width: 100%;
    height: 100%;
    max-height: none;
    border: 0;
    border-radius: 0;
  }

  .gallery-head {
    padding: var(--space-2) var(--space-4);
  }

  #gallery h2 {
    font-size: var(--text-l);
  }

  .gallery-head > button {
    padding: 0 var(--space-2);
    font-size: var(--text-s);
  }

  #gallery .gallery-body {
    padding: var(--space-4);
  }

  #gallery .card {
    grid-template: auto 1fr / 36% minmax(0, 1fr);
    column-gap: var(--space-4);
    padding: var(--space-3);
  }

  .gallery-picture {
    grid-row: span 2;
    align-self: center;
  }
}

@media (width < 600px) {
  #gallery {
    --columns: 1;
  }
}

@media (forced-colors: active) {
  /* The chosen card is filled, and its picture's lines would be lost on that. */
  #gallery canvas {
    background: Canvas;
  }
}

/* A picture is drawn for the page's background, and not for the highlight of the chosen card. */
@media (forced-colors: active) {
  #gallery canvas {
    border-radius: var(--radius-m);
    background: Canvas;
  }
}
`;var qh=`#graph-dialog {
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

/* On a phone its buttons need two rows. */
#graph-dialog > .row {
  flex-wrap: wrap;
}
`;var Kh=`#help-dialog dl {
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

#menu-keys {
  padding: 0;
  columns: 12em;
  line-height: 1.6;
  list-style: none;
}

#menu-keys b {
  display: inline-block;
  width: 1.6em;
}
`;var Yh=`#history-title {
  margin: 0;
  font-size: var(--text-m);
  overflow-wrap: anywhere;
}

#history {
  display: grid;
  gap: var(--space-1);
  margin: 0;
  padding: 0;
  list-style: none;
}

#history button {
  display: grid;
  justify-content: start;
  gap: 0;
  width: 100%;
  height: auto;
  padding: var(--space-1) var(--space-2);
  border: 0;
  border-left: 3px solid var(--faint);
  border-radius: 0;
  background: none;
  font-size: var(--text-s);
  line-height: 1.3;
  overflow-wrap: anywhere;
  text-align: left;
  white-space: normal;
}

#history button .caption {
  white-space: normal;
}

#history button.deciding {
  border-left-color: var(--ink);
}

#history button:hover,
#history button[aria-current="true"] {
  border-left-color: var(--read);
  background: color-mix(in srgb, var(--read) 9%, var(--paper));
}

#ask-why {
  flex: none;
  max-width: 100%;
  height: 1.5em;
  padding: 0 var(--space-3);
  overflow: hidden;
  font-size: var(--text-s);
  text-overflow: ellipsis;
  white-space: nowrap;
}
`;var Jh=`:is(#lemma-line, #lemmas) .holds > span {
  color: var(--good);
}

:is(#lemma-line, #lemmas) .fails {
  color: var(--conflict);
}

:is(#lemma-line, #lemmas) button[aria-pressed="true"] {
  background: var(--current);
  color: var(--ink);
}

#lemma-line {
  flex: none;
  padding-top: var(--space-1);
  border-top: 1px solid var(--faint);
  font-size: var(--text-s);
}

#lemma-line p {
  display: inline;
}

#lemma-line:has(button + button) p {
  display: block;
}

#lemma-line button {
  display: inline-flex;
  height: 1.7em;
  padding: 0 0.15em;
  font-size: inherit;
}

#lemmas {
  display: grid;
  gap: var(--space-2);
  margin: 0;
  padding: 0;
  list-style: none;
}

#lemmas button {
  display: grid;
  justify-content: stretch;
  gap: 0;
  width: 100%;
  height: auto;
  padding: var(--space-1) var(--space-2);
  font-size: var(--text-s);
  text-align: left;
  white-space: normal;
  overflow-wrap: anywhere;
}

#lemmas button .caption {
  font-size: inherit;
}

#lemmas .caption {
  white-space: normal;
}

#pair {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-1) var(--space-2);
  padding: var(--space-1) var(--space-2) 0;
  font-size: var(--text-s);
}

#pair select {
  max-width: 8em;
}
`;var Xh=`#memory-panel {
  display: flex;
  flex: 7 1 auto;
  flex-direction: column;
  height: 14.6em;
  min-height: 0;
  padding: var(--space-1) var(--space-4);
}

[data-memory="strip"] #memory-panel {
  flex: none;
  gap: 0.1em;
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
  height: 1.35em;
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

@container (width >= 900px) {
  #cycles.also-in-code {
    display: none;
  }
}

@container (width < 900px) {
  #memory-panel {
    flex: none;
    height: 19em;
  }

  [data-memory="strip"] #memory-panel {
    height: 13em;
  }

  #levels {
    margin-left: auto;
  }

  #memory-panel > .row {
    flex-wrap: wrap;
    row-gap: 0;
  }

  [data-memory="strip"] #memory-caption {
    flex-basis: 100%;
    order: 1;
  }
}
`;var Zh=`header {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-2);
  height: 2.75em;
}

/* There it stands for the site's header. */
:host([data-page]:not([data-playground])) header {
  height: var(--header-height);
  font-size: 1rem;
}

h1 {
  flex: none;
  margin-right: var(--space-3);
  font-size: var(--text-xl);
  white-space: nowrap;
}

h1 a {
  color: inherit;
  text-decoration: none;
}

:host([data-playground]) h1 {
  display: none;
}

header > select {
  flex: 0 1 auto;
  max-width: 16em;
}

#present,
#share-button,
header #more {
  color: var(--muted);
}

header #more {
  margin-right: calc(-1 * var(--space-2));
}

header .menu-list {
  font-size: 0.9em;
}

#more + .menu-list {
  grid-auto-flow: column;
  column-gap: var(--space-3);
}

#more[aria-expanded="true"] + .menu-list {
  display: grid;
}

/* biome-ignore-start lint/complexity/noImportantStyles: only so does ::slotted win over the page's rules */
::slotted(a) {
  display: flex;
  align-items: center;
  min-height: var(--control-height);
  padding: 0 var(--space-3) !important;
  border-radius: var(--radius-m);
  color: inherit !important;
  font-weight: 500;
  text-decoration: none;
}
/* biome-ignore-end lint/complexity/noImportantStyles: see above */

::slotted(a:hover) {
  background: var(--wash);
}

::slotted(a[aria-current]) {
  text-decoration: underline 2px var(--accent);
  text-underline-offset: 0.4em;
}

@container (width >= 700px) {
  #player header :is(#present-item, #share-item) {
    display: none;
  }
}

/* The playground's bar names no algorithm, and so has the room at any width. */
:host([data-playground]) #player header :is(#present-item, #share-item) {
  display: none;
}

@container (width < 700px) {
  :host(:not([data-playground])) :is(#present, #share-button) {
    display: none;
  }
}

@container (width < 560px) {
  header {
    gap: 0;
  }

  header > :not(h1) {
    font-size: var(--text-s);
  }

  #player header > button,
  header #more {
    gap: 0;
    padding-inline: var(--space-2) var(--space-1);
  }

  header .menu-list {
    font-size: 1.1em;
  }

  h1 {
    margin-right: var(--space-1);
    font-size: var(--text-m);
  }

  #more + .menu-list {
    grid-auto-flow: row;
  }
}
`;var Qh=`#story {
  position: relative;
}

#breadcrumb {
  gap: var(--space-4);
  min-height: 1.35em;
}

#skipped {
  font-style: italic;
}

#unfold {
  height: 1.5em;
  font-size: var(--text-s);
}

/* It has room for its longest text, so that the stage does not move from scene to scene. */
#narration {
  flex: 1;
  min-height: 6.5em;
  overflow-wrap: anywhere;
}

[data-memory="whole"] #narration {
  min-height: 4.8em;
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
  forced-color-adjust: none;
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
  z-index: 3;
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

/* The sentence comes first, and the place in the run is a caption over the picture. */
@container (width >= 900px) {
  :host(:not([presenting])) #story:not([hidden]) {
    display: flex;
    flex-direction: column-reverse;
    margin-bottom: calc(-1 * var(--space-2));
  }
}

/* The sentence is the page's headline. */
@container (width >= 1200px) {
  :host(:not([presenting])) #what {
    font-size: var(--text-2xl);
    line-height: 1.2;
  }
}

@container (width < 900px) {
  #story .row {
    flex-wrap: wrap;
  }

  #breadcrumb {
    gap: 0 var(--space-3);
  }

  #narration {
    flex-basis: 100%;
  }
}

@container (width < 560px) {
  #narration {
    min-height: 9.6em;
  }

  [data-memory="whole"] #narration {
    min-height: 7.4em;
  }

  #what {
    font-size: var(--text-l);
  }

  #because {
    font-size: var(--text-s);
  }
}
`;var eu=`/* A remark or an error takes room of its own, so that it hides nothing. */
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

/* A name that a message quotes, here or in a dialog. */
:where([role="alert"], dialog) code {
  padding: 0 var(--space-1);
  border-radius: var(--radius-s);
  background: color-mix(in srgb, var(--ink) 9%, transparent);
  font-family: var(--mono);
}
`;var tu=`#papers {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1);
  font-size: var(--text-s);
}

#papers button {
  height: 1.8em;
  padding: 0 var(--space-2);
}

#index-query {
  flex: none;
  box-sizing: border-box;
  width: 100%;
}

#index {
  flex: 1 1 0;
  min-height: 4em;
  overflow-y: auto;
  scrollbar-width: thin;
}

#index h3 {
  position: sticky;
  top: 0;
  margin: var(--space-2) 0 0;
  padding: var(--space-1) 0;
  background: var(--paper);
  color: var(--muted);
  font-size: var(--text-s);
}

#index button {
  display: block;
  width: 100%;
  height: auto;
  padding: var(--space-1) var(--space-2);
  border: 0;
  color: inherit;
  text-align: left;
  white-space: normal;
  opacity: 1;
}

#index button:enabled b {
  color: var(--read);
}

#index button[aria-current="true"] {
  background: var(--current);
}

#index button[aria-current="true"] b {
  color: inherit;
}

#index small {
  display: block;
  color: var(--muted);
  font-size: var(--text-s);
}
`;var ru=`/* Present overrides the panels' own styles.
   The type is at least 21 px, which makes the smallest text, on the canvas too, 18 px. */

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

/* The sentences follow A\u2212 and A+ in full. The panels grow less, and the bars not at all, so the picture keeps its room. */
:host([presenting]) #player {
  --least-type: 21px;
  --type: max(var(--least-type), min(100vmax / 48.7, 100vmin / 36.5));
  --panel-scale: min(var(--text-scale), 0.75 + 0.25 * var(--text-scale));
  --margin: max(0.3 * var(--type), (100vw - 48.7 * var(--type)) / 14);
  gap: var(--space-2);
  height: 100dvh;
  padding: var(--space-2) var(--margin) 0;
  font-size: max(var(--least-type), var(--type) * var(--panel-scale));
  overflow: hidden;
  -webkit-user-select: none;
  user-select: none;
}

:host([presenting]) #player :is(header, footer, #inspector, #gauge, #why-button, #memory-panel h2) {
  display: none;
}

:host([presenting]) :is(#breadcrumb, #stage-bar, #motion, #tabs, #remote, dialog) {
  font-size: min(1em, var(--type));
}

/* Otherwise the browser would take a swipe for scrolling. */
:host([presenting]) :not(canvas) {
  touch-action: pan-y;
}

/* Its room is fixed, so that the picture does not move. text-size.ts sets \`--fit\` for sentences that need more. */
:host([presenting]) #player #narration {
  --lines: 5.6;
  min-height: min(var(--lines) * var(--type) * var(--text-scale) * var(--text-scale), 25dvh);
  font-size: max(var(--least-type), var(--type) * var(--text-scale) * var(--fit, 1));
}

:host([presenting]) #player[data-memory="whole"] #narration {
  --lines: 4.2;
  min-height: min(var(--lines) * var(--type) * var(--text-scale) * var(--text-scale), 18dvh);
}

:host([presenting]) #what {
  font-size: var(--text-l);
  line-height: 1.2;
}

:host([presenting]) #because {
  font-size: var(--text-s);
}

@media (aspect-ratio > 3 / 2) and (height >= 480px) {
  :host([presenting]) #what {
    font-size: var(--text-xl);
  }
}

:host([presenting]) #player #middle {
  display: flex;
  flex: 3 1 0;
  gap: var(--space-2);
  height: auto;
}

:host([presenting]) #player #stage-panel {
  flex: 2.3 1 0;
  height: auto;
}

:host([presenting]) #player #code-panel {
  flex: 1 1 0;
  height: auto;
  padding: var(--space-1) var(--space-2);
}

/* A step's code takes what its lines need, and the picture the rest. */
:host([presenting]) #player :is(#side.card:has(#step-code), #side:not(.card) > #step-code) {
  flex: 0.001 1 min(57%, 29.5 * var(--type));
  height: auto;
}

:host([presenting]) #player #middle:has(> #stage-panel[hidden]) :is(#side, #step-code) {
  flex-grow: 1;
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

:host([presenting]) #code .code-line {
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

:host([presenting]) #tabs {
  position: relative;
  min-height: 1.8em;
}

/* It fades with the toolbar, and so takes no room from the title. */
:host([presenting]) #tab-menu {
  position: absolute;
  right: var(--space-1);
}

:host([presenting]) #player #tab-button {
  padding-inline: var(--space-2);
  background: var(--paper);
}

:host([presenting]) :is(#tabs > *, #view-button) {
  font-size: var(--text-s);
}

/* The toolbar. The line along the bottom shows how far the run has got. */
:host([presenting]) #remote {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-3);
  order: 2;
  margin: auto calc(-1 * var(--margin)) 0;
  padding: 0 var(--margin) var(--space-2);
  background:
    linear-gradient(to right, var(--read) calc(var(--done) * 100%), var(--faint) 0) bottom / 100% 0.2em no-repeat;
  font-size: var(--type);
  forced-color-adjust: none;
}

#remote > * {
  font-size: var(--text-s);
  forced-color-adjust: auto;
}

#remote-buttons {
  --control-height: 2em;
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-1);
}

:host([presenting]) :is(#remote-buttons, #tab-button) {
  transition: opacity 0.3s;
}

/* What only the lecturer needs fades while the pointer is still. */
#remote:not(.revealed, :has(:focus-visible)) #remote-buttons,
:host([presenting]) #player:not(:has(#remote.revealed)) #tab-button:not(:focus-visible, [aria-expanded="true"]) {
  opacity: 0;
  pointer-events: none;
}

#remote button {
  padding: 0 var(--space-3);
}

#remote .segmented {
  gap: var(--space-1);
}

#remote :is(#smaller, .segmented) {
  margin-left: var(--space-2);
}

#indicator {
  flex: none;
  color: var(--muted);
  font-variant-numeric: tabular-nums;
}

@media (orientation: portrait) {
  :host([presenting]) #player #middle {
    flex-direction: column;
  }

  :host([presenting]) #player #middle > #side.card,
  :host([presenting]) #player #side:not(.card) > #step-code {
    flex: 1.6 1 0;
  }

  :host([presenting]) #counters {
    display: none;
  }
}

/* On a phone the toolbar lies over the picture, and the sentences leave out where they are. */
@media (width < 600px), (height < 480px) {
  :host([presenting]) #remote {
    position: relative;
    justify-content: end;
  }

  #remote-buttons {
    position: absolute;
    z-index: 3;
    inset: auto 0 100%;
    justify-content: center;
    padding: var(--space-2);
    border-block: 1px solid var(--faint);
    background: var(--page);
  }

  #remote button {
    padding: 0 var(--space-2);
  }

  :host([presenting]) #path {
    display: none;
  }

  /* These come and go with the toolbar, unless a tree is being chosen. */
  :host([presenting]) #stage-tools:has(#submit-tree[hidden]) {
    position: absolute;
    z-index: 2;
    top: 0;
    border-radius: var(--radius-l);
    background: var(--paper);
  }

  :host([presenting])
    #player:not(:has(#remote.revealed))
    #stage-tools:has(#submit-tree[hidden]):not(:has(:focus-visible, [aria-expanded="true"])) {
    opacity: 0;
    pointer-events: none;
  }

  :host([presenting]) #breadcrumb {
    min-height: 0;
  }

  :host([presenting]) #player[data-memory] #narration {
    min-height: 34dvh;
  }

  :host([presenting]) #player.asking[data-memory="whole"] #narration {
    min-height: 0;
  }

  /* Panels that the lecturer adds may not fit. */
  :host([presenting]) #step-code {
    overflow-y: auto;
  }

  :host([presenting]) #what {
    font-size: var(--text-m);
  }

  :host([presenting]) #marks {
    min-height: 0;
    padding-top: var(--space-1);
  }
}

/* On its side, the sentences stand beside the picture. */
@media (height < 480px) and (orientation: landscape) {
  :host([presenting]) #player.has-stage:has(> #story:not([hidden])) {
    --indent: 42vw;
    padding-left: var(--indent);
  }

  :host([presenting]) #player.has-stage > #story {
    position: absolute;
    inset: var(--space-2) auto var(--space-2) var(--margin);
    width: calc(var(--indent) - var(--margin) - var(--space-3));
    overflow-y: auto;
  }

  :host([presenting]) #player.has-stage[data-memory] #narration {
    min-height: calc(100dvh - 2 * var(--type));
  }

  :host([presenting]) #remote {
    margin-left: calc(-1 * var(--indent, var(--margin)));
  }

  /* A question about a step is answered in memory, which needs the whole height. */
  :host([presenting]) #player.asking[data-memory="whole"] > :is(#story, #middle) {
    width: 58%;
  }

  :host([presenting]) #player.asking[data-memory="whole"] #memory-panel {
    position: absolute;
    inset: var(--space-2) var(--margin) 1.8em 59%;
  }
}
`;var iu=`#printout {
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
`;var nu=`#code-panel {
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

#code .code-line {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  justify-content: start;
  height: auto;
  min-height: 1.3em;
  padding: 0 var(--space-2) 0 calc(var(--space-3) + var(--space-4) * var(--depth));
  border: 0;
  border-radius: var(--radius-m);
  color: inherit;
  font-weight: 400;
  text-align: left;
  text-indent: calc(-1 * var(--space-2));
  white-space: normal;
}

/* The paper's procedure, and its number for a line. */
#code h3 {
  align-self: end;
  margin: 0;
  padding-left: calc(var(--space-3) - var(--space-2) + var(--space-4) * var(--depth));
  color: var(--muted);
  font-size: var(--text-s);
}

#code b {
  flex: none;
  color: var(--muted);
  text-indent: 0;
  margin: 0 var(--space-2) 0 calc(-1 * var(--space-2));
}

#code button.code-line {
  text-decoration: underline dotted var(--line);
  text-underline-offset: 0.2em;
}

#code [aria-current="true"] {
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
  forced-color-adjust: none;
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
`;var ou=`/* For the player's shadow tree and for the cost lab's page. Each of those gives the two players their height. */

#race {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(21em, 100%), 1fr));
  gap: 0 var(--space-3);
}

#race[hidden] {
  display: none;
}

#race h3 {
  margin: 0;
  font-size: var(--text-m);
}

#race-plot {
  display: block;
  flex: none;
  width: 100%;
  height: 232px;
  cursor: pointer;
  touch-action: pan-y;
}

#race-controls {
  flex-wrap: wrap;
}

#clock {
  flex: 1 1 6em;
  padding: 0;
}
`;var su=`#safeguards {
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
`;var au=`/* It hangs from the top, so that its three buttons stay in place when a part of another height is chosen. */
#settings-dialog {
  width: min(52em, 92vw);
  max-height: 90dvh;
  margin-top: 5dvh;
  line-height: 1.4;
}

#settings-dialog h2 {
  margin-top: var(--space-4);
}

#settings-dialog h2 + p {
  margin-top: var(--space-1);
}

#settings-dialog :is(h2 + p, #settings p, #model span, h3 + p) {
  color: var(--muted);
}

#settings-dialog em {
  color: var(--ink);
  font-style: normal;
}

#model label,
#settings > div,
#costs section {
  padding: var(--space-3) 0;
  border-top: 1px solid var(--faint);
}

#model label {
  display: grid;
  grid-template-columns: auto 9em 1fr;
  align-items: baseline;
  gap: 0 var(--space-3);
  cursor: pointer;
}

#model input {
  align-self: start;
  margin: 0.2em 0 0;
}

#settings-dialog :is(b, h3, #settings label) {
  margin: 0;
  font-size: var(--text-m);
  font-weight: 600;
}

#model-verdict {
  position: sticky;
  bottom: calc(-1 * var(--space-5));
  padding: var(--space-3) var(--space-4);
  border-radius: var(--radius-m);
  background: var(--wash);
}

#model-verdict.broken {
  color: var(--conflict);
  font-weight: 600;
}

#settings > div {
  display: grid;
  grid-template-columns: 1fr 14.5em;
  gap: 0 var(--space-5);
}

#settings :is(select, input) {
  grid-area: 1 / 2 / 3;
}

#settings p {
  font-size: var(--text-s);
}

#costs .share {
  height: 0.35em;
  margin-block: var(--space-3) var(--space-2);
  border-radius: var(--radius-s);
  background: linear-gradient(to right, var(--accent) calc(var(--share) * 100%), var(--faint) 0);
  forced-color-adjust: none;
}

@media (width < 600px) {
  #model label {
    grid-template-columns: auto 1fr;
  }

  #model span {
    grid-column: 2;
  }

  #settings > div {
    grid-template-columns: 1fr;
    gap: var(--space-2);
  }

  #settings :is(select, input) {
    grid-area: auto;
  }
}
`;var lu=`#share-dialog {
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

#exports :is(small, .row) {
  flex-basis: 100%;
  flex-wrap: wrap;
}

#print-frame iframe {
  position: absolute;
  width: 0;
  height: 0;
  border: 0;
}
`;var cu=`#motion {
  flex: none;
  height: 1.6em;
  padding: 0 var(--space-3);
  font-size: var(--text-s);
}

:is(.conflict, .whole-run) #motion {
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
`;var du=`#stage-panel {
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
#slider {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-2);
}

#stage-bar {
  padding: var(--space-1) var(--space-4) 0 var(--space-2);
}

#view-button {
  height: 1.9em;
  font-weight: 600;
}

#view-button .muted {
  color: var(--muted);
  font-weight: 400;
}

#slider {
  font-size: var(--text-s);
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
  gap: 0 var(--space-3);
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
  #stage-bar {
    flex-wrap: wrap;
    gap: 0 var(--space-2);
    padding: var(--space-1) var(--space-3) 0 0;
  }

  #stage-tools {
    flex-wrap: wrap;
    max-width: 100%;
  }

  #marks {
    flex-basis: 12em;
  }
}

/* The legend keeps the room of three lines, so that the picture keeps its size. */
@container (width < 560px) {
  #marks {
    min-height: 3.6em;
  }

  #view-button {
    padding-right: 0;
    font-size: var(--text-s);
  }
}
`;var pu=`/* Large enough for a finger, and yet no higher in the layout than a line of the legend. */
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
`;var hu=`#step-code {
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

@container (width >= 1200px) {
  :host(:not([presenting])) #step-lines.short li {
    font-size: var(--text-m);
  }
}

#step-lines .lit {
  background: var(--current);
  color: var(--ink);
  forced-color-adjust: none;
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
`;var uu=`/* Without tabs, the outline or the step's code is a card by itself. */
#side {
  display: contents;
}

#side.card {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  min-width: 0;
}

#side.card:has(#step-code) {
  flex-grow: 2.6;
}

#side.card:has(#tab-card) {
  flex-grow: 1.25;
}

#player #side.card > .card {
  flex: 1 1 0;
  height: auto;
  min-height: 0;
  padding: var(--space-1) var(--space-4) var(--space-3);
  border: 0;
}

#tabs {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-items: center;
  min-height: 2.2em;
  padding: var(--space-1) var(--space-2) 0;
}

#tabs > h2 {
  margin-right: auto;
  padding-left: var(--space-3);
}

/* The row above has its title. */
#tabs ~ #step-code h2 {
  display: none;
}

#tab-button {
  height: 1.9em;
  color: var(--muted);
}

/* With the tabs on show, the menu is left only for its items' keys. */
.keys-only {
  display: none;
}

#tabs > button {
  padding: 0 var(--space-3);
  border: 0;
  border-radius: 0;
  background: none;
  color: var(--muted);
}

#tabs > button[aria-pressed="true"] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--ink);
}

#tab-card {
  position: relative;
  display: flex;
  flex: 1.25 1 0;
  flex-direction: column;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-3);
  overflow-y: auto;
  scrollbar-width: thin;
}

@container (width < 560px) {
  #tabs > h2,
  #tab-button {
    font-size: var(--text-s);
  }
}

@container (width < 900px) {
  :host(:not([presenting])) #player :is(#side.card, #side:not(.card) > #tab-card) {
    flex: none;
    height: 25em;
  }

  :host(:not([presenting])) #player #side.card:has(#step-code) {
    height: 21em;
  }
}
`;var mu=`/* It takes the place of the side panel, so that the picture keeps its room. */
#player #middle:has(#words) > :not(#words, #stage-panel) {
  display: none;
}

#words {
  display: flex;
  flex: 0 1 max(36%, 24em);
  flex-direction: column;
  gap: var(--space-2);
  min-height: 0;
  padding: var(--space-3) var(--space-4);
}

#words-title {
  outline: none;
}

#words-body {
  min-height: 0;
  overflow-y: auto;
  overflow-wrap: anywhere;
}

#words h3 {
  margin: var(--space-3) 0 var(--space-1);
  color: var(--muted);
  font-size: var(--text-s);
}

#words ul {
  margin: 0;
  padding-left: var(--space-5);
}

#words summary {
  margin-block: var(--space-2);
  color: var(--accent);
  cursor: pointer;
}

#words summary:focus-visible {
  outline-offset: -2px;
}

@container (width < 900px) {
  :host(:not([presenting])) #words {
    grid-area: 8 / 1 / auto / -1;
    max-height: min(22em, 60svh);
    margin-bottom: var(--space-2);
    scroll-margin-bottom: var(--bar-height);
  }
}
`;var fu=`/* Below the story it has room for a bar for each step. */
#timeline-panel {
  height: 2.75em;
}

[data-memory="strip"] #timeline-panel {
  height: 1.6em;
}

#timeline {
  cursor: col-resize;
}

#step {
  width: 5.6em;
}

#preview-box {
  position: absolute;
  z-index: 2;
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

@container (width < 620px) {
  #timeline-panel {
    height: 1.6em;
  }
}
`;var gu=`/* Buttons, fields, sliders and cards: one look for the pages and for the player's shadow tree. */

button,
a.button,
select,
input,
textarea {
  box-sizing: border-box;
  padding: 0 var(--space-3);
  border: 1px solid var(--faint);
  border-radius: var(--radius-m);
  background: var(--paper);
  color: inherit;
  font: inherit;
  accent-color: var(--accent);
}

button,
a.button,
select,
input {
  height: var(--control-height);
}

textarea {
  width: 100%;
  padding: var(--space-3);
  font-family: var(--mono);
  resize: vertical;
}

button,
a.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: var(--space-2);
  padding: 0 var(--space-4);
  font-weight: 500;
  text-decoration: none;
  white-space: nowrap;
  cursor: pointer;
}

button:hover,
a.button:hover {
  background: var(--wash);
}

button[aria-pressed="true"] {
  border-color: var(--ink);
  background: var(--ink);
  color: var(--paper);
}

:is(button, a.button).primary {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--paper);
  font-weight: 600;
}

:is(button, a.button).primary:hover {
  background: color-mix(in srgb, var(--accent) 85%, var(--ink));
}

/* A button that looks like text until it is pointed at. */
:is(button, a.button).quiet:not([aria-pressed="true"]) {
  border-color: transparent;
}

:is(button, a.button).quiet:not(:hover, [aria-pressed="true"]) {
  background: none;
}

button:disabled,
button[aria-disabled="true"] {
  opacity: 0.45;
  cursor: default;
}

/* Buttons of which one is chosen. */
.segmented {
  display: inline-flex;
  gap: 0;
  padding: var(--space-1);
  border-radius: var(--radius-l);
  background: var(--wash);
}

.segmented > button {
  height: calc(var(--control-height) - 2 * var(--space-1));
  border-color: transparent;
  background: none;
  color: var(--muted);
}

.segmented > button:hover {
  color: var(--ink);
}

.segmented > button:is([aria-pressed="true"], [aria-selected="true"]) {
  border-color: var(--line);
  background: var(--paper);
  color: var(--ink);
}

/* The arrow is a gradient, since a strict security policy refuses a picture in a \`data:\` address. */
select {
  padding-right: 1.7em;
  background:
    conic-gradient(from -45deg at bottom, var(--muted) 90deg, transparent 0) right 0.6em center / 10px 5px no-repeat
    var(--paper);
  text-overflow: ellipsis;
  appearance: none;
  cursor: pointer;
}

input:where([type="checkbox"], [type="radio"]) {
  width: 1.05em;
  height: 1.05em;
  vertical-align: -0.15em;
  cursor: pointer;
}

input[aria-invalid="true"] {
  border-color: var(--conflict);
}

input:where([type="range"]) {
  --track: 0.35em;
  --thumb: 1.15em;

  padding: 0;
  border: 0;
  background: none;
  vertical-align: middle;
  appearance: none;
  cursor: pointer;
}

/* A browser drops a whole rule that names another browser's part, so each has its own. */
::-webkit-slider-runnable-track {
  height: var(--track);
  border-radius: var(--track);
  background: var(--faint);
}

::-moz-range-track {
  height: var(--track);
  border-radius: var(--track);
  background: var(--faint);
}

::-webkit-slider-thumb {
  width: var(--thumb);
  height: var(--thumb);
  margin-top: calc((var(--track) - var(--thumb)) / 2);
  border-radius: 50%;
  background: var(--accent);
  appearance: none;
}

::-moz-range-thumb {
  width: var(--thumb);
  height: var(--thumb);
  border: 0;
  border-radius: 50%;
  background: var(--accent);
}

:focus-visible {
  outline: 2px solid var(--focus);
  outline-offset: -1px;
}

/* On a filled button, or round bare text, the outline needs a gap. */
:is(a, summary, .primary):focus-visible {
  outline-offset: 2px;
}

.card {
  border: 1px solid var(--faint);
  border-radius: var(--radius-l);
  background: var(--paper);
}

/* A contrast theme takes every background away. What is chosen gets the system's highlight, here. A bar or a colour that
   means something keeps ours, by \`forced-color-adjust\` in its own rule: theme.ts then makes light or dark the system's. */
@media (forced-colors: active) {
  /* biome-ignore-start lint/complexity/noImportantStyles: the system's colours have to win over every panel's own */
  :is(button, p):is([aria-pressed="true"], [aria-selected="true"], [aria-current="true"]) {
    border-color: Highlight !important;
    background: Highlight !important;
    color: HighlightText !important;
    forced-color-adjust: none;
  }

  :is(button, p):is([aria-pressed="true"], [aria-selected="true"], [aria-current="true"]) * {
    color: inherit !important;
  }

  /* biome-ignore-end lint/complexity/noImportantStyles: see above */

  :is(button, a.button).primary {
    border-width: 3px;
  }

  button[aria-disabled="true"] {
    border-color: GrayText;
    color: GrayText;
    opacity: 1;
  }

  :is([aria-pressed="true"], [aria-selected="true"], [aria-current="true"]):focus-visible {
    outline: 2px solid CanvasText;
    outline-offset: 1px;
  }

  a[aria-current] {
    text-decoration: underline 2px;
    text-underline-offset: 0.3em;
  }

  select {
    padding-right: 0;
    appearance: auto;
  }

  ::-webkit-slider-runnable-track {
    background: CanvasText;
  }

  ::-moz-range-track {
    background: CanvasText;
  }

  ::-webkit-slider-thumb {
    background: Highlight;
  }

  ::-moz-range-thumb {
    background: Highlight;
  }
}
`;var bu=`/* The scales of type, space and corners, for the pages and for the player's shadow tree.
   The colours come from the Rust. Lengths are in em, so that everything grows with the screen. */

:root,
.palette {
  --sans: Inter, system-ui, "Segoe UI", Roboto, "DejaVu Sans", sans-serif;
  --serif: "Source Serif 4", Georgia, "DejaVu Serif", serif;
  --mono: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace;

  --text-s: 0.87em;
  --text-m: 1em;
  --text-l: 1.06em;
  --text-xl: 1.25em;
  --text-2xl: 1.5em;
  --text-3xl: 2.2em;
  --text-4xl: 3.4em;

  --space-1: 0.2em;
  --space-2: 0.35em;
  --space-3: 0.6em;
  --space-4: 0.8em;
  --space-5: 1.2em;
  --space-6: 1.6em;
  --space-7: 2.4em;
  --space-8: 4em;

  --radius-s: 0.2em;
  --radius-m: 0.5em;
  --radius-l: 0.75em;

  --accent: var(--read);
  --shadow: 0 0.3em 1.2em #0003;
  --control-height: 2.2em;
  --header-height: 3.25em;
}
`;var yu=`/* The player's box and the rows in it. Its font size follows the screen, and every length in em follows that. */

:host {
  display: block;
  container-type: inline-size;
}

:host([hidden]),
#player [hidden] {
  display: none;
}

/* The front page paints this player's run itself, in the slot \`picture\`. */
:host([data-picture]) :is(#player, #printout) {
  display: none;
}

#player {
  all: initial;
  position: relative;
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  box-sizing: border-box;
  height: var(--pram-mst-height, auto);
  padding: var(--space-3);
  background: var(--page);
  color: var(--ink);
  color-scheme: light;
  font: clamp(14px, min(100cqw / 97.57, 100vh / 54.85), 28px) / 1.3 var(--sans);
}

/* The margins of the site's other pages. */
:host([data-page]:not([data-playground], [presenting])) #player {
  padding: 0 var(--gutter, 1em) var(--space-3);
}

#player > header {
  margin-bottom: -1em;
}

#player > header + :is(#notice, #safeguards, #compare) {
  margin-top: var(--space-2);
}

#player.dark {
  color-scheme: dark;
}

/* A player that cannot work shows only why. */
#player.broken {
  height: auto;
}

#player.broken > :not(#notice),
#player.broken::before,
#player.broken::after {
  display: none;
}

#middle {
  display: flex;
  flex: 21 1 auto;
  gap: var(--space-3);
  height: 21em;
  min-height: 0;
}

[data-memory="strip"] #middle {
  height: 27em;
}

#player.whole-run #middle {
  height: 38em;
}

/* Where the panels stack, the editor's buttons show under its picture. */
#player.editing {
  --glimpse: 6em;
}

.editing #middle {
  min-height: 26em;
}

:host([data-playground]:not([presenting])) #player:not(.editing) #middle {
  flex-direction: column;
}

footer {
  order: 1;
}

/* For screen readers only. */
#spoken {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
}
`;var wu=`/* In a narrow place the panels stack and the page scrolls. The sentence, the picture and Next stay on screen together,
   and the code and the memory are below them. Present has a layout of its own. */

@container (width < 900px) {
  #middle {
    display: contents;
  }

  /* The rows are numbered, since some may be missing. For that reason there are margins, and no gap. */
  :host(:not([presenting], [data-picture])) #player {
    --bar-height: 3.4em;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    grid-template-rows: repeat(5, max-content) minmax(0, 1fr) repeat(5, max-content);
    gap: 0;
    height: var(--pram-mst-stacked-height, auto);
  }

  :host(:not([presenting])) #player > :is(header, #notice, #safeguards, #compare, #story, #memory-panel),
  :host(:not([presenting])) :is(#stage-panel, #ending, #editor-panel, #side.card, #side:not(.card) > *) {
    grid-column: 1 / -1;
    margin-block: 0 var(--space-2);
  }

  :host(:not([presenting])) #player > header:not([hidden]) {
    grid-row: 1;
    margin-bottom: 0;
  }

  #notice:not(.progress) {
    grid-row: 2;
  }

  #safeguards {
    grid-row: 3;
  }

  #compare {
    grid-row: 4;
  }

  #story {
    grid-row: 5;
  }

  #stage-panel {
    grid-row: 6;
  }

  #ending {
    grid-row: 7;
  }

  #editor-panel,
  #side,
  #side > * {
    grid-row: 8;
  }

  #memory-panel {
    grid-row: 9;
  }

  /* This gives the stage's row its height, which a stacked player of a fixed height overrules. */
  :host(:not([presenting])) .has-stage::before {
    grid-area: 6 / 1;
    height: min(var(--pram-mst-stage-height, 31em), max(100svh - 17em, 15em));
    content: "";
  }

  :host(:not([presenting])) #stage-panel {
    contain: size;
  }

  /* It spans every row, so that it can keep to the bottom of the window while any of them is in sight. */
  :host(:not([presenting])) footer {
    position: sticky;
    z-index: 2;
    bottom: 0;
    grid-area: 1 / 1 / 12 / -1;
    align-self: end;
    min-height: var(--bar-height);
    background: var(--page);
  }

  :host(:not([presenting])) #player:has(> footer:not([hidden]))::after {
    grid-area: 11 / 1;
    height: var(--bar-height);
    content: "";
  }

  /* A figure in a text is short enough to be seen whole, and a bar that stuck would only cover its picture. */
  :host(:not([presenting], [data-page])) [data-memory="strip"] footer:not(.full) {
    position: relative;
  }

  /* On its own page, all that stands above the code fills the window, but for a glimpse of what is below. */
  :host([data-page]:not([presenting], [data-playground])) .has-stage::before {
    grid-row: 1 / 8;
    height: calc(min(100svh, 80em) - var(--bar-height) - var(--glimpse, 0em));
  }

  :host([data-page]:not([presenting], [data-playground])) #player.has-stage {
    grid-template-rows: repeat(5, max-content) minmax(var(--least-stage, 15em), 1fr) repeat(5, max-content);
  }

  :host([data-page]:not([presenting], [data-playground])) #player {
    padding: 0 var(--space-3);
  }

  /* A question about a step is answered in memory, from the code. */
  :host(:not([presenting])) #player.asking[data-memory="whole"] {
    grid-template-rows: repeat(11, max-content);
  }

  :host(:not([presenting])) #player.asking[data-memory="whole"]::before,
  :host(:not([presenting])) .asking[data-memory="whole"] #stage-panel {
    grid-row: 10;
    height: 20em;
  }
}

/* Beside the playground's editor, the player fills the window, and grows only if the stage would get too low. */
@container (460px <= width < 900px) {
  :host([data-playground]:not([presenting])) #player {
    height: auto;
    min-height: var(--pram-mst-stacked-height, auto);
  }

  :host([data-playground]:not([presenting])) #player #step-code {
    height: 10em;
  }

  :host([data-playground]:not([presenting])) #memory-panel {
    max-height: 14em;
  }
}

@container (width < 620px) {
  :host(:not([presenting], [data-picture])) #player:has(> footer.full) {
    --bar-height: 5.2em;
  }
}

@media (height >= 640px) {
  #player {
    --glimpse: 2.6em;
  }
}

/* On a low screen the picture needs every line that can be spared. */
@media (height < 600px) {
  @container (width < 900px) {
    :host([data-page]:not([presenting])) #player > header {
      height: 2.5em;
    }

    :host(:not([presenting])) #player #what {
      font-size: var(--text-m);
    }

    :host(:not([presenting])) #player #narration {
      min-height: 7.4em;
    }
  }
}

/* A phone on its side: the sentence stands beside the picture. */
@media (height < 480px) {
  @container (560px <= width < 900px) {
    :host(:not([presenting], [data-picture])) #player.has-stage:has(> #story:not([hidden])) {
      --least-stage: 11em;
      grid-template-columns: minmax(0, 1fr) minmax(0, 1.7fr);
    }

    :host(:not([presenting])) #player.has-stage:not(.asking[data-memory="whole"]) > #story {
      grid-area: 6 / 1;
      margin-right: var(--space-4);
    }

    :host(:not([presenting])) #player:not(.asking[data-memory="whole"]) #story:not([hidden]) ~ * > #stage-panel {
      grid-column: 2;
    }

    :host(:not([presenting], [data-page])) .has-stage::before {
      height: calc(100svh - var(--bar-height) - 1em);
    }

    :host(:not([presenting])) #because {
      font-size: var(--text-s);
    }
  }
}
`;var db=[Fh,bu,gu,jh,Wh,Hh,yu],pb=[Zh,eu,su,Qh,du,cu,pu,nu,hu,uu,mu,Yh,tu,Jh,Bh,Vh,Xh,fu,zh,ou,Gh],hb=[Uh,qh,lu,au,Kh],ub=[wu,ru,iu],vu=new WeakMap;function _u(i){let e=i.ownerDocument.defaultView??window,t=vu.get(e.document)??ps([db,pb,hb,ub].flat().join(""),e);vu.set(e.document,t),i.adoptedStyleSheets=[t]}var mb={tabindex:"0",role:"group","aria-label":"PRAM player","data-prevent-swipe":""},En,St,Rn,$e,ft,Pn,Mn,Cn,Ln,Jo,Fe,Tt,Wt,Y,Ee,On,In,Xe,Tr,gi,Nn,Xo,Dn,Fn,Hn,bi,Wn,Zo,jn,Ar,yi,A,mc,An,xu,$u,ku,Yo,Su,Na,Tu,Au,fc,Da=class{constructor(e,t){u(this,A);ge(this,"graphStore");ge(this,"notice");ge(this,"playback");ge(this,"canvases");u(this,En);u(this,St);u(this,Rn);u(this,$e);u(this,ft);u(this,Pn);u(this,Mn);u(this,Cn);u(this,Ln);u(this,Jo);u(this,Fe);u(this,Tt);u(this,Wt);u(this,Y);u(this,Ee);u(this,On);u(this,In);u(this,Xe);u(this,Tr);u(this,gi);u(this,Nn);u(this,Xo,C());u(this,Dn);u(this,Fn,new Set);u(this,Hn);u(this,bi);u(this,Wn);u(this,Zo);u(this,jn,[]);u(this,Ar);u(this,yi);let r=e.attachShadow({mode:"open"}),n=Dh(r,()=>d(this,A,xu).call(this));h(this,St,e),h(this,Rn,r),h(this,$e,t),h(this,ft,n);let s=d(this,A,$u).call(this);h(this,Pn,s);let a=()=>e.hasAttribute("data-page");h(this,En,new Us(a)),this.graphStore=new Ks(a,{onChange:()=>d(this,A,Su).call(this),warn:(c,p)=>this.notice.warn(c,p)}),h(this,Wt,new Es(s,{viewer:()=>t.run()?.viewer,speed:()=>this.playback.speed,pause:()=>this.playback.pause(),repaint:()=>this.canvases.repaint()})),this.playback=new Ia(e,()=>t.run()?.frame,t.go,n,o(this,Wt)),h(this,Tt,new Ma(s,t,()=>this.playback.pause())),this.canvases=new Os({update:n,go:s.go,fail:t.fail,onInput:()=>o(this,Y).isOpen?o(this,Y).sync():t.refresh(),onZoom:()=>o(this,bi)?.isWholeRun&&!o(this,Y).isOpen&&t.refresh(),onPoint:()=>d(this,A,Tu).call(this),onPaint:()=>{d(this,A,Au).call(this),o(this,Tt).refresh()},stepsByTouch:()=>o(this,Ee).stepsByTouch,weights:o(this,Tt),motion:o(this,Wt)}),this.notice=new wa({update:n,retry:t.restart,showRows:()=>o(this,Xe).open(),cancel:()=>{o(this,Tr).cancelSaving(),t.cancel()}}),h(this,Mn,new ya(s,c=>{t.run()?.viewer.pointAtMention(c),this.canvases.repaint()})),h(this,Dn,new Ws(s)),h(this,Cn,new Ta(s)),h(this,Fe,new Fs(s,()=>d(this,A,mc).call(this))),h(this,Ln,new Ca(s)),h(this,Jo,new va(s));let l={graphStore:this.graphStore,draftStore:o(this,En),notice:this.notice};h(this,Y,new Qs(s,{runs:t,canvases:this.canvases,...l})),h(this,Ee,new $a(r,s,()=>d(this,A,Yo).call(this))),h(this,On,new ka(s,{race:()=>o(this,Fe).race,viewerAtOnce:()=>t.runAtOnce()?.viewer,panels:()=>d(this,A,An).call(this).panels,noticeText:()=>this.notice.text,onEnd:()=>this.canvases.repaint()})),h(this,In,new ca(s)),h(this,Xe,new ha(s,{...l,importGraph:(c,p)=>this.importGraph(c,p),acceptsFiles:()=>d(this,A,ku).call(this)})),h(this,Tr,new Ea(s,t,this.notice,()=>({algorithm:o(this,Ar)?.algorithm?.name??"",example:o(this,yi)?.value??"",isProgram:o(this,Ar)?.isProgram===!0,speed:this.playback.speed,race:o(this,Fe).race}))),h(this,Nn,new Aa(s)),h(this,gi,new Oa(s,()=>t.run()?.viewer)),n(),this.canvases.bind(),Lh(s,{canvases:this.canvases,editor:o(this,Y),presenting:o(this,Ee),weights:o(this,Tt),motion:o(this,Wt)}),fd(r),Oh(r,s.focus)}connect(e,t){let r=o(this,St);_u(o(this,Rn));for(let[s,a]of Object.entries(mb))r.hasAttribute(s)||r.setAttribute(s,a);r.hasAttribute("data-focus")&&window.parent===window&&o(this,Pn).focus();let n=new IntersectionObserver(s=>{let a=s.at(-1)?.isIntersecting===!0;a&&t(),this.playback.setVisible(a),this.canvases.repaint()});n.observe(r),e.addEventListener("abort",()=>n.disconnect()),this.canvases.watchScreen(e),o(this,On).watch(e),o(this,Ee).connect(e),this.graphStore.follow(e),o(this,En).records.follow(()=>o(this,Xe).reloadLists(),e),Mp(()=>d(this,A,Yo).call(this),e),o(this,ft).call(this)}async importGraph(e,t=Dt){let r=e.link(),{summary:n,warnings:s}=e.summary();e.free(),o(this,Y).close(),this.graphStore.bring(r,t),await o(this,$e).runGraph(r,s),o(this,$e).run()?.link===r&&this.notice.report(n,s,o(this,Xe).hasRead(r))}open(e,{viewer:t,about:r}){h(this,Hn,r),this.notice.clear(),this.showMenus(e,r),o(this,Xe).offerFamilies(e),o(this,Tt).forget(),this.canvases.open(t),this.playback.autoplay(),d(this,A,fc).call(this)}close(){this.playback.pause(),o(this,Tr).cancelSaving(),o(this,Y).close(),o(this,Tt).forget(),this.canvases.open(void 0),o(this,Fe).follow(void 0)}closeEditor(){o(this,Y).close()}showMenus(e,t){h(this,Ar,Ud(o(this,St),e,t)),d(this,A,Na).call(this)}show(e){h(this,Hn,e.about),h(this,bi,e.frame),h(this,Wn,e.viewer.pointing()),h(this,Zo,e.viewer.lemmas(o(this,Ee).isOn||d(this,A,An).call(this).panels.has("pseudocode"))),o(this,Wt).refresh(),o(this,Mn).setSentences(e.frame),o(this,Ee).setPosition(e),o(this,Fe).follow(e),o(this,gi).follow(),o(this,Dn).follow(d(this,A,An).call(this)),o(this,ft).call(this),o(this,Cn).revealLine(e.frame.line),o(this,Ln).reveal(e.frame.stepCode),Sp(o(this,Rn))}navigate(e){let{race:t}=o(this,Fe);if(t)return void t.go(e);typeof e=="object"&&("pin"in e||"tab"in e||"paper"in e||"lane"in e||"detail"in e)||this.playback.pause(),o(this,Y).close(),o(this,$e).go(e)}animate(e){let t=typeof e=="object"&&("scrub"in e||"time"in e);this.canvases.animate(t?0:this.playback.motionMs())}applyDisplayAttribute(e){d(this,A,Yo).call(this),e==="autoplay"&&o(this,$e).run()&&this.playback.autoplay(),e==="speed"&&d(this,A,fc).call(this)}openDialog(e){e==="algorithms"||e==="examples"?(d(this,A,Na).call(this),o(this,In).open(e)):e==="graph"?o(this,Xe).open():e==="share"?o(this,Tr).open():e==="text"?o(this,gi).toggle():e==="model"||e==="settings"||e==="costs"?o(this,Nn).open(e):o(this,Xo).value?.showModal()}};En=new WeakMap,St=new WeakMap,Rn=new WeakMap,$e=new WeakMap,ft=new WeakMap,Pn=new WeakMap,Mn=new WeakMap,Cn=new WeakMap,Ln=new WeakMap,Jo=new WeakMap,Fe=new WeakMap,Tt=new WeakMap,Wt=new WeakMap,Y=new WeakMap,Ee=new WeakMap,On=new WeakMap,In=new WeakMap,Xe=new WeakMap,Tr=new WeakMap,gi=new WeakMap,Nn=new WeakMap,Xo=new WeakMap,Dn=new WeakMap,Fn=new WeakMap,Hn=new WeakMap,bi=new WeakMap,Wn=new WeakMap,Zo=new WeakMap,jn=new WeakMap,Ar=new WeakMap,yi=new WeakMap,A=new WeakSet,mc=function(){let e=Yl()?null:o(this,St).getAttribute("theme");return e==="dark"||e!=="light"&&Pp()},An=function(){let e=o(this,St),t=e.getAttribute("panels")?.split(/[\s,]+/),r=o(this,Ee).choosePanels(gd.filter(n=>t?.includes(n)??!0));return{about:o(this,Hn),frame:o(this,bi),pointing:o(this,Wn),lemmas:o(this,Zo),panels:o(this,Fe).race?new Set(r.has("menu")?["menu"]:[]):r,extras:o(this,Fn),isDark:d(this,A,mc).call(this),isEditing:o(this,Y).isOpen,isPresenting:o(this,Ee).isOn,isPredicting:e.hasAttribute("predict"),isPlaying:this.playback.isPlaying,isAutoplay:e.hasAttribute("autoplay"),isGraphFixed:ar(e)||e.hasAttribute("example")}},xu=function(){let e=d(this,A,An).call(this),t=o(this,Pn),r=o(this,Ar),n=Bp(e,this.playback,t),s=e.panels.has("menu");return Ih(e,{isBroken:this.notice.isFatal,textScale:o(this,Ee).textScale,spoken:this.canvases.spoken,printout:o(this,On).template(),menuBar:Ep(e,r,o(this,yi),s?n:void 0,t),notice:this.notice.template(),safeguards:jp(e,t),compare:o(this,Fe).template(e),narration:o(this,Mn).template(e,o(this,Y).hint),stage:wh(e,o(this,jn),this.canvases,o(this,Tt),o(this,Wt),t),side:$h(e,[o(this,Cn).template(e),o(this,Ln).template(e)],o(this,Jo).template(e),t),text:o(this,gi).template(e),ending:Xd(e,r,t),editor:o(this,Y).template(),memory:kp(e,this.canvases,t),controlBar:Ad(e,{timeline:Ah(e,this.canvases),hint:o(this,Dn).template(e),more:!s&&e.panels.has("controls")?n:void 0},t),presenting:o(this,Ee).template(e),dialogs:[o(this,In).template(r,o(this,yi),e.isDark),o(this,Xe).template(),o(this,Tr).template(),o(this,Nn).template(e,r),W([r],()=>$p(r?.catalogue,o(this,Xo)))]})},$u=function(){let e=o(this,St);return{host:e,update:o(this,ft),focus:()=>e.focus({preventScroll:!0}),go:t=>this.navigate(t),nextSeed:()=>e.setAttribute("seed",String((Number(e.getAttribute("seed"))+1)%2**32)),verifyTree:t=>{this.navigate({draft:!1});let r=o(this,$e).run()?.impliedExample;r&&e.setAttribute("example",r),e.setAttribute("tree",t.join(" "))},openStoredGraph:t=>{o(this,Xe).close(),o(this,Y).close(),e.removeAttribute("set"),this.graphStore.open(t),o(this,$e).runGraph(t.value.link).catch(()=>{})},openDialog:t=>this.openDialog(t),toggleExtra:t=>{o(this,Fn).delete(t)||o(this,Fn).add(t),o(this,bi)?.tab!=="outline"&&this.navigate({tab:"outline"}),d(this,A,Yo).call(this)},togglePlay:()=>o(this,Fe).race?o(this,Fe).race.togglePlay():this.playback.toggle(),togglePresenting:()=>o(this,Ee).toggle(),toggleEditor:()=>{Tl(e),o(this,Y).isOpen?o(this,Y).close():o(this,Y).open()},closeEditor:()=>o(this,Y).close()}},ku=function(){let{about:e,panels:t,isPresenting:r}=d(this,A,An).call(this);return t.has("menu")&&e?.takesGraph!==!1&&!r&&!this.notice.isFatal},Yo=function(){let e=o(this,$e).run();e?this.show(e):o(this,ft).call(this),this.canvases.repaint()},Su=function(){o(this,Xe).reloadLists(),d(this,A,Na).call(this)},Na=function(){h(this,yi,qd(o(this,St),o(this,Ar),this.graphStore)),o(this,ft).call(this)},Tu=function(){h(this,Wn,o(this,$e).run()?.viewer.pointing()),o(this,ft).call(this)},Au=function(){let e=o(this,$e).run()?.viewer.legend()??[];JSON.stringify(e)!==JSON.stringify(o(this,jn))&&(h(this,jn,e),o(this,ft).call(this))},fc=function(){let e=this.playback.readSpeed();e&&o(this,$e).run()&&o(this,$e).fail(new Error(e))};var fb=300,J,Ze,At,re,Qe,le,Qo,Er,gt,wi,Gn,vi,H,Eu,Ru,gc,es,Pu,Fa,Mu,Cu,bc,yc,Ha=class{constructor(e,t,r){u(this,H);u(this,J);u(this,Ze);u(this,At);u(this,re);u(this,Qe,Promise.resolve());u(this,le);u(this,Qo);u(this,Er,!1);u(this,gt,!1);u(this,wi);u(this,Gn);u(this,vi);u(this,es,e=>o(this,Ze).notice.progress("Recording the run\u2026",e));h(this,J,e),h(this,Ze,t),h(this,At,r)}get run(){return o(this,re)}get ready(){return o(this,Qe)}get isRecording(){return o(this,le)!==void 0}get isReplacing(){return this.isRecording&&o(this,le)!==o(this,Qo)}get isActive(){return o(this,gt)&&o(this,J).isConnected}get isOutdated(){let e=t=>o(this,J).getAttribute(t)!==o(this,re)?.attributes[t];return o(this,Er)||Pe.some(e)}get impliesAnotherExample(){let e=o(this,wi)&&Mo(o(this,J),o(this,wi).catalogue);return e!==void 0&&e!==o(this,wi)?.impliedExample}start(){o(this,gt)||!o(this,J).isConnected||(h(this,gt,!0),this.restart())}restart(){d(this,H,gc).call(this,e=>d(this,H,Cu).call(this,e))}takeWeights(){let e=o(this,re);h(this,Er,!0),this.isActive&&(!e||this.isReplacing?this.restart():h(this,Qo,d(this,H,gc).call(this,t=>d(this,H,Pu).call(this,e,t))))}setWeight(e,t){let r=`${e}=${t}`;o(this,re)?.viewer.checkWeights(r),ke(o(this,J),{[ye]:`${o(this,J).getAttribute(ye)??""} ${r}`.trim()}),this.takeWeights()}cancel(){let e=o(this,re);d(this,H,Ru).call(this),e&&(ke(o(this,J),e.attributes),d(this,H,Fa).call(this,e),yt().then(t=>o(this,Ze).showMenus(t,e.about)))}stop(){o(this,le)?.abort(),o(this,Ze).close(),o(this,re)&&ne(o(this,re).viewer),h(this,re,void 0),h(this,le,void 0),h(this,gt,!1)}async runText(e){let t=o(this,Qe),r=yt().then(()=>o(this,Ze).importGraph(be.read(new TextEncoder().encode(e),{})));h(this,Qe,r.catch(()=>t)),o(this,Qe).catch(()=>{}),await r.catch(n=>{throw o(this,At).fail(n)})}runGraph(e,t=[],r=null){return h(this,Gn,{link:e,warnings:t}),ke(o(this,J),{graph:e,tree:r,example:null,positions:null,range:null,weights:null}),h(this,gt,!0),this.restart(),o(this,Qe)}runAtOnce(){let e=Or(),t=ta(o(this,J));if(o(this,re)||!e||t!==null&&t!==o(this,vi)?.src)return o(this,re);let[r,n]=d(this,H,bc).call(this,e,t===null?void 0:o(this,vi)?.file),s=Xa(r);return o(this,le)?.abort(),h(this,gt,!0),d(this,H,yc).call(this,e,s,n),o(this,re)}schedulePrefetch(e){setTimeout(()=>d(this,H,Eu).call(this,e).catch(()=>{}),fb)}};J=new WeakMap,Ze=new WeakMap,At=new WeakMap,re=new WeakMap,Qe=new WeakMap,le=new WeakMap,Qo=new WeakMap,Er=new WeakMap,gt=new WeakMap,wi=new WeakMap,Gn=new WeakMap,vi=new WeakMap,H=new WeakSet,Eu=async function(e){if(o(this,gt)||e.aborted)return;await yt();let t=ta(o(this,J));t!==null&&!o(this,gt)&&h(this,vi,{src:t,file:await jl(t,e)})},Ru=function(){o(this,le)?.abort(),h(this,le,void 0)},gc=function(e){o(this,le)?.abort();let t=new AbortController;return h(this,le,t),h(this,Qe,e(t.signal).then(()=>o(this,le)&&o(this,le)!==t?o(this,Qe):void 0,r=>{if(t.signal.aborted)return o(this,le)?o(this,Qe):void 0;throw h(this,le,void 0),o(this,At).fail(r)})),o(this,Qe).catch(()=>{}),t},es=new WeakMap,Pu=async function(e,t){if(await Promise.resolve(),t.aborted)return;h(this,Er,!1);let{viewer:r}=e,n;try{let s=r.setWeights(o(this,J).getAttribute(ye)??""),a=s&&(r.isQuick()?Xa(s,r):await to(s,t,o(this,es),r));if(t.aborted)return a?.free();a&&r.continueIn(a)}catch(s){if(s instanceof WebAssembly.RuntimeError||t.aborted)throw s;n=s}e.about=r.about(),h(this,le,void 0),d(this,H,Fa).call(this,e),o(this,At).onWeights(),n&&o(this,At).fail(n)},Fa=function({viewer:e}){h(this,Er,!1),ke(o(this,J),{[ye]:e.weights()??null})},Mu=function(e){let t=o(this,re)?.viewer,r=t!==void 0&&e.hasGraphOf(t),n=o(this,J).getAttribute(ye);try{n&&(r||o(this,Er)||!t)&&e.setWeights(n);return}catch(s){if(s instanceof WebAssembly.RuntimeError)throw s;return r&&e.setWeights(t.weights()??""),s}},Cu=async function(e){let t=await yt();if(e.aborted)return;o(this,re)||o(this,Ze).showMenus(t);let r=ta(o(this,J)),n=r===null?void 0:await jl(r,e);if(e.aborted)return;let[s,a]=d(this,H,bc).call(this,t,n);o(this,re)&&o(this,Ze).playback.pause();let l=await to(s,e,o(this,es));l&&d(this,H,yc).call(this,t,l,a)},bc=function(e,t){let r=o(this,J);r.hasAttribute("exercise")&&!r.hasAttribute("seed")&&ke(r,{seed:String(Math.floor(Math.random()*1e6))});let n=Dr(r,Pe),s=Mo(r,e);h(this,wi,{catalogue:e,impliedExample:s}),h(this,vi,void 0);let a=o(this,Gn)?.link===n.graph?o(this,Gn)?.warnings??[]:[],[l,c]=Vd(r,n,s,a,t),p=d(this,H,Mu).call(this,l);return[l,{attributes:n,impliedExample:s,link:c,program:Hl(r),weightsError:p}]},yc=function(e,t,{weightsError:r,...n}){let s=o(this,re);n.attributes.exercise!==null&&t.set("exercise","");let a={viewer:t,about:t.about(),frame:t.frame(),...n},l=s?gb(s,a):{};s&&a.about.tabs.includes(s.frame.tab)&&(l.tab=s.frame.tab),h(this,le,void 0),h(this,re,a),d(this,H,Fa).call(this,a),o(this,Ze).open(e,a),s&&ne(s.viewer);let c=a.link!==s?.link&&a.attributes.graph===null,p=a.program!==(s?.program??null)&&!o(this,J).hasAttribute("data-playground");if(c||p){let g=t.result()?.warnings;g?.length&&o(this,Ze).notice.report("",g)}o(this,At).onRun(s===void 0,l),r&&o(this,At).fail(r)};function gb(i,e){if(!yb(i,e))return{};let{positions:t,follow:r,cycle:n,at:s,why:a,lemma:l,pair:c}=i.viewer.bookmark(),p=Pe.filter(b=>i.attributes[b]!==e.attributes[b]),g={step:String(i.frame.step),cycle:String(n??0),at:s,follow:r};if(p.join()==="set"&&bb(i,e)){let b=i.frame.atEnd?{step:String(e.about.steps)}:{at:s};return{...t&&{positions:t},...a||l?{why:a,lemma:l,pair:c}:b}}return{...t&&{positions:t},...p.join()==="model"&&i.program===e.program&&g}}function bb(i,e){let t=({about:r})=>r.settings.filter(n=>!n.startsWith("flaw=")).join();return i.about.flaw?.name!==e.about.flaw?.name&&t(i)===t(e)}function yb(i,e){return i.link===e.link&&i.attributes.example===e.attributes.example&&i.impliedExample===e.impliedExample&&i.about.algorithm===e.about.algorithm}var wb=200,zn,Vn,ts,_i,ja,Lu,Wa=class{constructor(e,t,r){u(this,ja);u(this,zn);u(this,Vn);u(this,ts);u(this,_i,!1);h(this,zn,e),h(this,Vn,t),h(this,ts,r)}start(){o(this,_i)||!o(this,zn).call(this)?.frame.hasWork||(h(this,_i,!0),d(this,ja,Lu).call(this).then(()=>{h(this,_i,!1),o(this,Vn).call(this)},e=>{h(this,_i,!1),o(this,ts).call(this,e)}))}};zn=new WeakMap,Vn=new WeakMap,ts=new WeakMap,_i=new WeakMap,ja=new WeakSet,Lu=function(){let e=performance.now(),t=()=>{performance.now()<e+wb||(o(this,Vn).call(this),e=performance.now())};return bt(()=>o(this,zn).call(this)?.viewer.work()??!0,new AbortController().signal,t)};var vb=["range","predict","breakpoints"],_b=32;function Ou(i,e,t){if(e!=null){if(!/^\d+$/.test(e))throw new Error(`the ${i} \`${e}\` is not a whole number from 0 up`);return Math.min(Number(e),t)}}var Re,He,et,Bn,rs,We,Rr,is,Pr,Iu,Ga,za=class{constructor(e,t,r,n){u(this,Pr);u(this,Re);u(this,He);u(this,et);u(this,Bn);u(this,rs);u(this,We,{});u(this,Rr,[]);u(this,is,0);h(this,Re,e),h(this,He,t),h(this,et,r),h(this,Bn,n);let s=()=>{this.showFrame(),t.canvases.repaint()};h(this,rs,new Wa(()=>r.run,s,n))}get step(){let{run:e}=o(this,et);if(e||o(this,Re).isConnected)return e?.frame.step??0;let t=o(this,Rr).at(-1);return typeof t=="object"&&"step"in t?t.step:Number(o(this,We).step)||0}get hasPendingMoves(){return o(this,Rr).length>0}queueAttribute(e,t){o(this,We)[e]=t,e==="step"&&h(this,Rr,[])}rememberStep(){let{run:e}=o(this,et);e&&(o(this,We).step=String(this.step),o(this,We).cycle=String(e.viewer.bookmark().cycle??0))}openRun(e,t){let{step:r,cycle:n,at:s,...a}=t,l="step"in o(this,We)||"at"in o(this,We);h(this,We,{...Dr(o(this,Re),e?Pt:vb),...l?a:t,...o(this,We)}),this.applyAttributes();for(let c of o(this,Rr).splice(0))this.go(c)}showNewWeights(){o(this,He).notice.clear(),this.applyAttributes(),o(this,He).canvases.animate(0)}applyAttributes(){let{run:e}=o(this,et);if(!e)return;let t=o(this,We);h(this,We,{});for(let r of Pt)r in t&&d(this,Pr,Ga).call(this,()=>e.viewer.set(r,t[r]));d(this,Pr,Ga).call(this,()=>d(this,Pr,Iu).call(this,e,t));for(let r of Qa)r in t&&d(this,Pr,Ga).call(this,()=>e.viewer.set(r,t[r]));this.showFrame(),o(this,He).canvases.repaint()}async goWhenReady(e){o(this,Re).isConnected&&await o(this,Re).ready.catch(t=>o(this,et).run?void 0:Promise.reject(t)),o(this,et).run?o(this,He).navigate(e):o(this,Rr).push(e)}go(e){let{run:t}=o(this,et);if(t)try{let r=t.viewer.go(e);if(r){o(this,He).notice.tell(r);return}o(this,et).isRecording||o(this,He).notice.clear(),this.showFrame(),o(this,He).animate(e)}catch(r){o(this,He).playback.pause(),o(this,Bn).call(this,r)}}showFrame(){let{run:e}=o(this,et);if(!e)return;let t=e.frame,r=e.viewer.frame();e.frame=r,o(this,He).show(e),r.detail!==t.detail&&ke(o(this,Re),{detail:r.detail==="story"?null:r.detail}),qc(o(this,Re),t,r);let n=r.step!==o(this,is);h(this,is,r.step),n&&Mt(o(this,Re),"stepchange"),Mt(o(this,Re),"statechange"),o(this,rs).start()}};Re=new WeakMap,He=new WeakMap,et=new WeakMap,Bn=new WeakMap,rs=new WeakMap,We=new WeakMap,Rr=new WeakMap,is=new WeakMap,Pr=new WeakSet,Iu=function({viewer:e,frame:t,about:r},n){let{step:s,at:a}=n,l="cycle"in n?n.cycle??"0":s&&o(this,Re).getAttribute("cycle"),c=o(this,Re).getAttribute("detail")??"story",p=_o.find(w=>w===c);if(!p)throw new Error(`there is no detail \`${c}\`; choose from ${_o.join(", ")}`);let[g,b]=[Ou("step",s,r.steps),Ou("cycle",l,_b)];p!==t.detail&&e.go({detail:p}),(s!=null||l!=null||a!=null)&&e.openAt(g,b,a)},Ga=function(e){try{e()}catch(t){o(this,Bn).call(this,t)}};var xb=globalThis.HTMLElement??class{},ce,R,X,Un,xi,Nu,wc,ns=class extends xb{constructor(){super();u(this,xi);u(this,ce);u(this,R);u(this,X);u(this,Un);let t=n=>d(this,xi,wc).call(this,n);h(this,ce,new Da(this,{run:()=>o(this,R).run,go:n=>o(this,X).go(n),refresh:()=>o(this,X).showFrame(),runGraph:(n,s,a)=>o(this,R).runGraph(n,s,a),runAtOnce:()=>o(this,R).runAtOnce(),setWeight:(n,s)=>o(this,R).isReplacing||o(this,R).setWeight(n,s),isRecording:()=>o(this,R).isRecording,restart:()=>o(this,R).restart(),cancel:()=>o(this,R).cancel(),fail:t})),h(this,R,new Ha(this,o(this,ce),{onRun:(n,s)=>o(this,X).openRun(n,s),onWeights:()=>o(this,X).showNewWeights(),fail:t})),h(this,X,new za(this,o(this,ce),o(this,R),t));let r=Object.getOwnPropertyDescriptor(this,"step");r&&Reflect.deleteProperty(this,"step")&&(this.step=r.value)}get ready(){return o(this,R).start(),o(this,R).ready}get step(){return o(this,X).step}set step(t){this.seek(t).catch(r=>d(this,xi,wc).call(this,r))}get time(){return o(this,R).run?.frame.cost.time??0}get line(){let t=o(this,R).run?.frame.line??null;return t===null?null:t+1}get code(){let{stepCode:t,detail:r}=o(this,R).run?.frame??{};return!t||r==="story"?null:{lines:t.lines.map(({indent:s,tokens:a})=>" ".repeat(s)+a.map(({text:l})=>l).join("")),lit:t.lit,array:t.array}}get steps(){return o(this,R).run?.about.steps??0}get result(){return o(this,R).run?.viewer.result()??null}get state(){return Kc(this,o(this,R).run)}load(t){return o(this,R).runText(t)}async setWeight(t,r){if(!/^\d+$/.test(String(t)))throw new RangeError(`the edge \`${t}\` is not a whole number from 0 up`);if(!/^\S+$/.test(String(r)))throw new RangeError(`the weight \`${r}\` is not a number`);let n=o(this,R);this.isConnected&&await this.ready.catch(s=>n.run?void 0:Promise.reject(s)),o(this,ce).closeEditor(),n.setWeight(t,r),await n.ready}async seek(t){if(Number.isNaN(Number(t)))throw new RangeError(`the step \`${t}\` is not a number`);await o(this,X).goWhenReady({step:Math.min(Math.max(Math.trunc(t),0),2**31)})}seekTime(t){return o(this,X).goWhenReady({time:Math.min(Math.max(Math.trunc(t)||0,0),Number.MAX_SAFE_INTEGER)})}next(){return o(this,X).goWhenReady("next")}previous(){return o(this,X).goWhenReady("previous")}resume(){return o(this,X).goWhenReady("continue")}play(){o(this,R).start(),o(this,ce).playback.play()}pause(){o(this,ce).playback.pause()}async highlight(...t){await this.ready,o(this,R).run?.viewer.highlight(t),o(this,ce).canvases.repaint()}get shell(){return{graphStore:o(this,ce).graphStore,programWarnings:o(this,R).run?.about.programWarnings??[],viewer:o(this,R).run?.viewer,fileMaker:t=>new Pi(t),closeEditor:()=>o(this,ce).closeEditor(),openDialog:t=>o(this,ce).openDialog(t),restart:()=>o(this,R).isActive&&o(this,R).restart(),followLink:t=>d(this,xi,Nu).call(this,t)}}connectedCallback(){let t=o(this,R);h(this,Un,new AbortController);let{signal:r}=o(this,Un);o(this,ce).connect(r,()=>t.start()),o(this,X).hasPendingMoves&&t.start(),t.schedulePrefetch(r),t.isActive&&t.isOutdated&&t.restart()}disconnectedCallback(){o(this,Un)?.abort(),queueMicrotask(()=>{this.isConnected||(o(this,X).rememberStep(),o(this,R).stop())})}attributeChangedCallback(t,r,n){if(Uc(this)||r===n&&t!=="step"&&t!==ye)return;let s=o(this,R);Pe.includes(t)||t===ye?(o(this,ce).closeEditor(),this.getAttribute(t)!==n&&ke(this,{[t]:n}),t==="src"&&s.run&&ke(this,{graph:null,example:null}),t===ye?s.takeWeights():s.isActive&&s.restart()):Nr.includes(t)?(o(this,ce).applyDisplayAttribute(t),Mt(this,"statechange")):(o(this,X).queueAttribute(t,n),ms.includes(t)&&s.isActive&&s.impliesAnotherExample?s.restart():s.isRecording||o(this,X).applyAttributes())}};ce=new WeakMap,R=new WeakMap,X=new WeakMap,Un=new WeakMap,xi=new WeakSet,Nu=function(t){let r=o(this,R),n=Object.keys(t).filter(c=>this.getAttribute(c)!==t[c]);ke(this,t);let s=t.step??(r.run&&t.at===null?"0":null),a={...t,step:s};for(let c of[...Pt,...Mi])o(this,X).queueAttribute(c,a[c]??null);let l=n.some(c=>Pe.includes(c))||r.impliesAnotherExample;(l||n.includes(ye))&&r.takeWeights(),l&&r.isActive?r.restart():r.isRecording||o(this,X).applyAttributes();for(let c of Nr)n.includes(c)&&o(this,ce).applyDisplayAttribute(c)},wc=function(t){let r=Z(t);return o(this,ce).notice.error(r,t instanceof eo),fs(this,r),t instanceof WebAssembly.RuntimeError?new Error(r):t},ge(ns,"observedAttributes",[...Pe,ye,...Pt,...Mi,...Nr]);var $b=[0,97,115,109,1,0,0,0,1,5,1,96,0,1,123],kb={WebAssembly:()=>typeof WebAssembly=="object","WebAssembly SIMD":()=>WebAssembly.validate(new Uint8Array($b)),"constructed style sheets":()=>"adoptedStyleSheets"in ShadowRoot.prototype,"container queries":()=>CSS.supports("container-type","inline-size"),"color-mix()":()=>CSS.supports("color","color-mix(in srgb, red, blue)"),":has()":()=>CSS.supports("selector(:has(a))"),"ARIA properties":()=>"ariaPressed"in Element.prototype};function Du(){let i=Object.entries(kb).find(([,e])=>!e())?.[0];return i&&`This browser is too old for the PRAM player, or has a feature turned off: it lacks ${i}. Use Chrome or Edge 111, Firefox 121, Safari 16.4, or a later one.`}function Fu(i){return class extends HTMLElement{constructor(){super();let e=document.createElement("p");e.textContent=i,e.setAttribute("role","alert"),this.attachShadow({mode:"open"}).appendChild(e)}get ready(){return Promise.reject(new Error(i))}connectedCallback(){this.style.display="block",this.dispatchEvent(new CustomEvent("error",{detail:{message:i}}))}}}var Hu=["model","seed","params","set","tree","weight","ends","layout","header"];async function Sb(i,e,t={}){let r=typeof e=="string"?new TextEncoder().encode(e):e;if(typeof i!="string"||!ArrayBuffer.isView(r))throw new TypeError("run takes an algorithm's name, and a graph file as a string or a Uint8Array");let n=Object.keys(t).find(_=>!Hu.some($=>$===_));if(n)throw new TypeError(`run has no option \`${n}\`; it has ${Hu.join(", ")}`);let{model:s,seed:a,params:l="paper",set:c={},tree:p,...g}=t,b={algorithm:i,model:s,params:l,seed:a?.toString(),set:typeof c=="string"?c:Object.entries(c).map(([_,$])=>`${_}=${$}`).join(" "),tree:p?.toString()};await yt();let w;try{return w=new Ti(b,r,g),await bt(w.advance.bind(w),new AbortController().signal,()=>{}),w.result()}catch(_){throw new Error(Z(_),{cause:_})}finally{w&&ne(w)}}if(typeof customElements<"u"&&!customElements.get("pram-mst")){let i=Du();customElements.define("pram-mst",i?Fu(i):ns)}export{ns as PramMst,Sb as run};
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
