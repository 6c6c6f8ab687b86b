//! The names that HTML, SVG, MathML and ARIA define, as lists with one space between names.

/// With the obsolete elements, which browsers still parse.
pub const HTML: &str = "\
    a abbr acronym address applet area article aside audio b base basefont bdi bdo bgsound big \
    blink blockquote body br button canvas caption center cite code col colgroup data datalist \
    dd del details dfn dialog dir div dl dt em embed fencedframe fieldset figcaption figure font \
    footer form frame frameset geolocation h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe \
    img input ins isindex kbd keygen label legend li link listing main map mark marquee menu \
    menuitem meta meter multicol nav nextid nobr noembed noframes noscript object ol optgroup \
    option output p param picture plaintext pre progress q rb rp rt rtc ruby s samp script \
    search section select selectedcontent slot small source spacer span strike strong style sub \
    summary sup table tbody td template textarea tfoot th thead time title tr track tt u ul var \
    video wbr xmp";

pub const VOID: &str = "\
    area base basefont bgsound br col embed frame hr img input keygen link meta param source \
    track wbr";

pub const OPTIONAL_END: &str = "\
    body caption colgroup dd dt head html li optgroup option p rb rp rt rtc tbody td tfoot th \
    thead tr";

/// The start tags that end an open `<p>`.
pub const ENDS_PARAGRAPH: &str = "\
    address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption \
    figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p \
    plaintext pre search section summary table ul xmp";

/// The elements that hide their ancestors from the tags within them.
pub const SCOPE: &str = "\
    applet caption html marquee object select table td template th";

/// The rest of the standard's "special" elements that can hold others.
pub const SPECIAL: &str = "\
    body button colgroup frameset head noscript tbody tfoot thead tr";

/// The start tags that leave `<head>` open.
pub const METADATA: &str = "\
    base basefont bgsound link meta noframes noscript script style template title";

pub const SVG: &str = "\
    a altGlyph altGlyphDef altGlyphItem animate animateColor animateMotion animateTransform \
    circle clipPath cursor defs desc discard ellipse feBlend feColorMatrix feComponentTransfer \
    feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow \
    feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode \
    feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence filter \
    foreignObject g glyph glyphRef hkern image line linearGradient marker mask metadata mpath \
    path pattern polygon polyline radialGradient rect script set solidColor stop style svg \
    switch symbol text textPath title tref tspan use view vkern";

pub const MATHML: &str = "\
    annotation annotation-xml maction maligngroup malignmark math menclose merror mfenced mfrac \
    mglyph mi mlabeledtr mlongdiv mmultiscripts mn mo mover mpadded mphantom mprescripts mroot \
    mrow ms mscarries mscarry msgroup msline mspace msqrt msrow mstack mstyle msub msubsup msup \
    mtable mtd mtext mtr munder munderover none semantics";

/// The attributes whose presence is their value.
pub const BOOLEAN: &str = "\
    allowfullscreen async autofocus autoplay checked controls default defer disabled \
    formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open \
    playsinline readonly required reversed selected";

pub const GLOBAL: &str = "\
    accesskey autocapitalize autocorrect autofocus class contenteditable dir draggable \
    enterkeyhint exportparts hidden id inert inputmode is itemid itemprop itemref itemscope \
    itemtype lang nonce part popover role slot spellcheck style tabindex title translate \
    writingsuggestions";

pub const ARIA: &str = "\
    aria-activedescendant aria-atomic aria-autocomplete aria-braillelabel \
    aria-brailleroledescription aria-busy aria-checked aria-colcount aria-colindex \
    aria-colindextext aria-colspan aria-controls aria-current aria-describedby aria-description \
    aria-details aria-disabled aria-errormessage aria-expanded aria-flowto aria-haspopup \
    aria-hidden aria-invalid aria-keyshortcuts aria-label aria-labelledby aria-level aria-live \
    aria-modal aria-multiline aria-multiselectable aria-orientation aria-owns aria-placeholder \
    aria-posinset aria-pressed aria-readonly aria-relevant aria-required aria-roledescription \
    aria-rowcount aria-rowindex aria-rowindextext aria-rowspan aria-selected aria-setsize \
    aria-sort aria-valuemax aria-valuemin aria-valuenow aria-valuetext";

pub const EVENTS: &str = "\
    onabort onanimationend onanimationstart onbeforeinput onbeforetoggle onbeforeunload onblur \
    oncancel oncanplay onchange onclick onclose oncontextmenu oncopy oncut ondblclick ondrag \
    ondragend ondragenter ondragleave ondragover ondragstart ondrop onended onerror onfocus \
    onfocusin onfocusout onhashchange oninput oninvalid onkeydown onkeypress onkeyup onload \
    onmessage onmousedown onmouseenter onmouseleave onmousemove onmouseout onmouseover onmouseup \
    onpaste onpause onplay onpointerdown onpointerenter onpointerleave onpointermove onpointerup \
    onpopstate onreset onresize onscroll onscrollend onselect onsubmit ontimeupdate ontoggle \
    ontouchend ontouchmove ontouchstart ontransitionend onunload onwheel";

pub const SVG_ATTRIBUTES: &str = "\
    accumulate additive attributeName attributeType baseFrequency baseProfile begin by calcMode \
    clip clip-path clip-rule clipPathUnits color cx cy d display dominant-baseline dur dx dy \
    edgeMode end fill fill-opacity fill-rule filter filterRes filterUnits flood-color \
    flood-opacity focusable font-family font-size font-style font-weight fr from fx fy \
    gradientTransform gradientUnits height href in in2 keyPoints keySplines keyTimes \
    letter-spacing marker marker-end marker-mid marker-start markerHeight markerUnits \
    markerWidth mask maskContentUnits maskUnits mode numOctaves offset opacity operator order \
    orient origin overflow path pathLength patternContentUnits patternTransform patternUnits \
    pointer-events points pointsAtX pointsAtY pointsAtZ preserveAspectRatio r radius refX refY \
    repeatCount repeatDur restart result rotate rx ry scale seed side slope spreadMethod \
    startOffset stdDeviation stop-color stop-opacity stroke stroke-dasharray stroke-dashoffset \
    stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width text-anchor \
    textLength to transform transform-origin values vector-effect version viewBox visibility \
    width x x1 x2 xmlns y y1 y2";

pub const MATHML_ATTRIBUTES: &str = "\
    accent accentunder close columnalign columnspan depth display displaystyle encoding fence \
    largeop linethickness lspace mathbackground mathcolor mathsize mathvariant maxsize minsize \
    movablelimits notation rowalign rowspan rspace scriptlevel separator separators stretchy \
    symmetric voffset";

/// Obsolete attributes, and those of RDFa and of frameworks, that come close to a standard one.
pub const TOLERATED: &str = "\
    about align alink aria-labeledby axis char clear code face frame key language link prefix \
    property ref rev rules scheme text valign vlink vocab";

/// Elements, and the attributes that they have beside the global ones.
pub const ATTRIBUTES: &[(&str, &str)] = &[
    ("a area", "alt coords download href hreflang ping referrerpolicy rel shape target type"),
    (
        "audio video",
        "autoplay controls crossorigin height loop muted playsinline poster preload src width",
    ),
    ("base", "href target"),
    ("blockquote del ins q time", "cite datetime"),
    (
        "button",
        "command commandfor disabled form formaction formenctype formmethod formnovalidate \
         formtarget name popovertarget popovertargetaction type value",
    ),
    ("canvas embed object", "data form height name src type width"),
    ("col colgroup", "span"),
    ("data li param", "name value"),
    ("details dialog", "closedby name open"),
    ("fieldset map slot", "disabled form name"),
    ("form", "accept-charset action autocomplete enctype method name novalidate rel target"),
    ("iframe", "allow allowfullscreen height loading name referrerpolicy sandbox src srcdoc width"),
    (
        "img source",
        "alt crossorigin decoding fetchpriority height ismap loading media referrerpolicy sizes \
         src srcset type usemap width",
    ),
    (
        "input",
        "accept alt autocomplete capture checked dirname disabled form formaction height list \
         max maxlength min minlength multiple name pattern placeholder readonly required size \
         src step type value width",
    ),
    ("label output", "for form name"),
    (
        "link style",
        "as blocking color crossorigin disabled fetchpriority href hreflang imagesizes \
         imagesrcset integrity media referrerpolicy rel sizes type",
    ),
    ("meta", "charset content http-equiv media name"),
    ("meter progress", "high low max min optimum value"),
    ("ol", "reversed start type"),
    ("optgroup option", "disabled label selected value"),
    (
        "script",
        "async blocking crossorigin defer fetchpriority integrity nomodule referrerpolicy src \
         type",
    ),
    (
        "select textarea",
        "autocomplete cols dirname disabled form maxlength minlength multiple name placeholder \
         readonly required rows size wrap",
    ),
    ("td th", "abbr colspan headers rowspan scope"),
    ("track", "default kind label src srclang"),
];
