// Japanese. Model-translated: no native speaker has reviewed it.
// Glossary. pattern: 型紙; panel: パーツ; seam: 縫い線; bleed: 塗り足し;
// template: テンプレート; artwork: アートワーク; roster: 選手名簿; sheet: シート; workbook: ブック.
import type { Wording } from '../common/phrase.js';

export default {
  'common.verbatim': '{text}',
  'common.aborted': '処理をキャンセルしました。',
  'common.httpStatus':
    '「{name}」を読み込めませんでした。サーバーの応答は HTTP {status} です。アドレスを確認してください。',
  'common.unreachable': '「{name}」を読み込めませんでした。接続とアドレスを確認してください。',
  'common.unreachableOrigin':
    '{origin} から「{name}」を読み込めませんでした。サーバーに接続できないか、このサイトからの読み取りが許可されていません（CORS）。',
  'common.interrupted': '「{name}」の読み込み中に接続が切れました。もう一度お試しください。',
  'common.unreadablePath': '「{name}」を開けませんでした：{reason}',
  'common.unwritablePath': '「{name}」を保存できませんでした：{reason}',
  'common.fileTooLarge': '「{name}」はファイルサイズの上限（{limit} バイト）を超えています。',
  'common.localFromRemote': '「{reference}」はローカルファイルのため、ウェブ上のドキュメントからは参照できません。',
  'common.badAddress': '「{reference}」は有効なアドレスではありません。',
  'common.badSource': 'ソースには Blob、バイト列、URL（Node ではパスも可）を指定してください。',
  'common.notUnicode': '「{name}」は UTF-8 のテキストではありません。UTF-8 で保存してください。',
  'common.badJson': '「{name}」は有効な JSON ではありません：{reason}',
  'common.pageInPlaceOfJson':
    '「{name}」は JSON ではなくウェブページです。ログインページやエラーページの可能性があります。アドレスを確認してください。',
  'common.stalled': '「{name}」を読み込めませんでした。サーバーから1分間応答がありません。もう一度お試しください。',

  'zip.tooLarge': 'ZIP の上限である 4 GB を超えてしまいます。何回かに分けて処理してください。',
  'zip.tooManyFiles': 'ZIP に入れられるファイルは {limit} 個までです。何回かに分けて処理してください。',

  'design-dropzone.prompt': 'ここにデザインをドロップ',
  'design-dropzone.hint': 'アートワークを配置したテンプレート（PDF、SVG、PNG、JPEG）',
  'design-dropzone.reading': 'デザインを読み込んでいます…',
  'design-dropzone.ready': 'デザインの準備ができました：{product}、サイズ {size}。',
  'design-dropzone.identity': '{product}、サイズ {size}',
  'design-dropzone.noCatalog':
    'このドロップエリアにはカタログがありません。サイトの管理者が「catalog」属性を設定する必要があります。',
  'design-dropzone.noPreview': 'ダウンロードできるプレビューはまだありません。',
  'design-dropzone.hasErrors': 'デザインのエラーを修正して、もう一度ファイルを選択してください。',
  'design-dropzone.picture': 'デザインを配置した{product}：{view}',
  'design-dropzone.download': '画像をダウンロード',
  'design-dropzone.findings': '印刷前の確認事項 {count} 件',
  'design-dropzone.noFindings': '印刷チェックで問題は見つかりませんでした。',
  'design-dropzone.error': 'エラー',
  'design-dropzone.warning': '警告',
  'design-dropzone.info': '補足',
  'design-dropzone.chooseProduct': 'どの製品のデザインですか？',
  'design-dropzone.product': '製品',
  'design-dropzone.size': 'サイズ',
  'design-dropzone.useProduct': 'この製品を使用',
  'design-dropzone.logo': 'ロゴ',
  'design-dropzone.placement': '位置',
  'design-dropzone.colour': '色',
  'design-dropzone.logoWidth': 'ロゴの幅',
  'design-dropzone.logoSize': '大きさ：{width} × {height} mm',
  'design-dropzone.moveLogo': 'パーツ上のロゴです。ドラッグか矢印キーで移動し、+ と − で大きさを変えます。',
  'design-dropzone.useBase': '標準デザインを使う',
  'design-dropzone.removeWhite': '白い背景を取り除く',
  'design-dropzone.downloadDesign': 'デザインをダウンロード',
  'design-dropzone.notLogo': 'ロゴではなく、テンプレート上のデザイン全体ですか？',

  'grid.row': '行',
  'grid.keys': '矢印キーで移動、Shift+矢印キーで選択、Alt+矢印キーで列幅を変更します。',
  'grid.editor': '{column}、{row} 行目',
  'grid.copied': '{count} 個のセルをコピーしました。',
  'grid.tooManyToCopy': 'コピーできませんでした。選択するセルは {limit} 個までにしてください。',
  'grid.copyRefused':
    '量が多すぎるため、ブラウザーがコピーを拒否しました。選択するセルは {limit} 個までにしてください。',

  'preview-viewer.views': 'ビュー',
  'preview-viewer.zoomIn': '拡大',
  'preview-viewer.zoomOut': '縮小',

  'roster-merge.noSource': '「{attribute}」属性には、このページにある <{tag}> の id を指定してください。',
  'roster-merge.needs': '印刷用ファイルに必要なもの',
  'roster-merge.addDesign': 'デザインを追加してください。',
  'roster-merge.readingDesign': 'デザインを読み込んでいます…',
  'roster-merge.designReady': 'デザイン：{product}（サイズ {size} で作成）',
  'roster-merge.addRoster': '選手名簿を追加してください。',
  'roster-merge.readingRoster': '選手名簿を読み込んでいます…',
  'roster-merge.fixRoster': '選手名簿の問題 {count} 件を修正してください。',
  'roster-merge.emptyRoster': '名簿に選手がいません。別のファイルかシートを選択してください。',
  'roster-merge.rosterReady': '選手名簿：{count} 名',
  'roster-merge.download': '印刷用ファイルをダウンロード',
  'roster-merge.downloadCount': '印刷用ファイル {count} 件をダウンロード',
  'roster-merge.making': '印刷用ファイルを作成しています…',
  'roster-merge.made': '印刷用ファイルができました。',
  'roster-merge.problems': '印刷前に修正が必要な項目 {count} 件',
  'roster-merge.moreProblems': 'ほかに {count} 件あります。',
  'roster-merge.player': '選手',
  'roster-merge.previous': '前の選手',
  'roster-merge.next': '次の選手',
  'roster-merge.playerOption': '{player}（{size}）',
  'roster-merge.position': '{position} / {total}',
  'roster-merge.drawing': 'プレビューを作成しています…',
  'roster-merge.shown': '{player} を表示中（{total} 名中 {position} 人目）。',
  'roster-merge.printFile': '印刷用ファイル',
  'roster-merge.viewOf': '{player} のウェア：{view}',
  'roster-merge.printFileOf': '{player} の印刷用ファイル（サイズ {size}）',
  'roster-merge.notDrawn': 'サイズを修正するまで、この選手のプレビューは表示されません。',
  'roster-merge.send': '印刷ファイルを送信',
  'roster-merge.sendCount': '印刷ファイル {count} 件を送信',
  'roster-merge.answerRoster': '選手名簿の非表示の行を含めるか選んでください。',
  'roster-merge.notMade': '印刷ファイルは未完成です。ボタンを押して作成してください。',
  'roster-merge.madeRoll': '印刷ファイルができました。幅 {width} mm のロールが {metres} m 必要です。',

  'element.working': '処理しています…',
  'element.cancel': 'キャンセル',
  'element.cancelled': 'キャンセルしました。',
  'element.warnings': '注意事項 {count} 件',
  'element.choose': 'ファイルを選択',
  'element.chooseAnother': '別のファイルを選択',
  'element.remove': '削除',
  'element.oneFile': '複数のファイルが指定されました。1 つずつドロップしてください。',
  'element.required': 'ファイルを選択してください。',
  'element.stillBusy': 'ファイルの準備ができるまでお待ちください。',
  'element.uploading': '送信しています…',
  'element.uploaded': '送信しました。',
  'element.retry': '再送信',
  'element.uploadRefused':
    'ファイルが受け付けられませんでした。サーバーの応答は HTTP {status} です。もう一度お試しください。',
  'element.uploadFailed': 'ファイルを送信できませんでした。接続を確認して、もう一度お試しください。',
  'element.uploadReason': 'ファイルは受け付けられませんでした (HTTP {status}): {reason}',
  'element.uploadLogin':
    'サイトがログインを求めているため、ファイルは届いていません。別のタブでログインしてから再送信してください。',
  'element.uploadMoved':
    'サーバーが {address} に転送するため、ファイルは届いていません。サイトの管理者はそのアドレスを「action」に指定してください。',
  'element.uploadStalled': 'サーバーから1分間応答がありません。ファイルが届いていない可能性があります。',
  'element.badHeaders': '「headers」は {example} のような JSON で、HTTP で使える名前と値にしてください。',

  'sheet-dropzone.prompt': 'ここにスプレッドシートをドロップ、またはセルを貼り付け',
  'sheet-dropzone.hint': 'Excel、CSV、Numbers、OpenDocument など',
  'sheet-dropzone.acceptHint': '対応形式：{types}',
  'sheet-dropzone.sizeHint': '{formats}（最大 {size} MB）',
  'sheet-dropzone.unnamed': 'スプレッドシート',
  'sheet-dropzone.pasted': '貼り付けたセル',
  'sheet-dropzone.reading': '読み込んでいます…',
  'sheet-dropzone.preparing': '準備しています…',
  'sheet-dropzone.unfinished': '直前の変更が完了していません。「再試行」を選択してください。',
  'sheet-dropzone.again': '再試行',
  'sheet-dropzone.notAccepted': '「{name}」はここでは使用できません。次の形式のファイルを選択してください：{types}',
  'sheet-dropzone.badMaxSize': 'max-size には「{value}」ではなく、バイト数か 5MB のようなサイズを指定してください。',
  'sheet-dropzone.badSubmitAs':
    'submit-as には「{value}」ではなく、file、json、csv、xlsx のいずれかを指定してください。',
  'sheet-dropzone.options': 'オプション',
  'sheet-dropzone.encoding': '文字コード',
  'sheet-dropzone.separator': '区切り文字',
  'sheet-dropzone.comma': 'カンマ',
  'sheet-dropzone.semicolon': 'セミコロン',
  'sheet-dropzone.tab': 'タブ',
  'sheet-dropzone.pipe': '縦線',
  'sheet-dropzone.space': 'スペース',
  'sheet-dropzone.headerRow': '見出し行',
  'sheet-dropzone.noHeader': 'なし',
  'sheet-dropzone.rowPreview': '{row}：{text}',
  'sheet-dropzone.conventions': '日付と数値',
  'sheet-dropzone.automatic': '自動',
  'sheet-dropzone.showHidden': '非表示のシート・行・列を表示',
  'sheet-dropzone.askHidden': 'ファイルで {count} 行が非表示か除外されています（行 {rows}）。含めますか？',
  'sheet-dropzone.answerHidden': 'ファイルの非表示の行を含めるか選んでください。',
  'sheet-dropzone.leaveOut': '除外する',
  'sheet-dropzone.include': '含める',
  'sheet-dropzone.putBack': '元に戻す',
  'sheet-dropzone.backTo': '修正済みの {name} に戻る',

  'sheet-exporter.download': 'スプレッドシートをダウンロード',
  'sheet-exporter.send': 'スプレッドシートを送信',
  'sheet-exporter.format': '形式',
  'sheet-exporter.making': '{filename} を作成しています…',
  'sheet-exporter.ready': '{filename} ができました。',
  'sheet-exporter.noSource':
    'エクスポートするものがありません。「for」、「src」、または「data」プロパティを設定してください。',
  'sheet-exporter.notFound': 'エクスポート対象の要素（id「{id}」）が見つかりません。',
  'sheet-exporter.notSheet': 'id「{id}」の要素は、表でもシート要素でもありません。',
  'sheet-exporter.notLoaded': 'エクスポートできるスプレッドシートがまだありません。先に読み込んでください。',
  'sheet-exporter.problems': '未修正の問題が {count} 件あるままエクスポートしました。',

  'importer.expected': '列：',
  'importer.optionalField': '{field}（任意）',
  'importer.blankXlsx': '記入用の Excel ファイル',
  'importer.blankCsv': '記入用の CSV ファイル',
  'importer.blankName': '記入用',
  'importer.checking': '確認しています…',
  'importer.writing': 'ファイルを作成しています…',
  'importer.ready': '{count} 行の準備ができました',
  'importer.problems': '修正が必要な問題 {count} 件',
  'importer.columnsToMatch': '割り当てが必要な列 {count} 件',
  'importer.noRows': 'インポートする行がありません',
  'importer.badRows': '{total} 行中 {count} 行が該当',
  'importer.deletedRows': '{count} 行を削除済み',
  'importer.fixProblems': '先にファイルの問題 {count} 件を修正してください。',
  'importer.matchColumns': '先に各項目の列を選択してください。',
  'importer.addRows': 'ファイルにインポートする行がありません。別のファイルかシートを選択してください。',
  'importer.problemList': '修正が必要な箇所',
  'importer.row': '{row} 行目',
  'importer.count': '{count}',
  'importer.moreRows': '+{count}',
  'importer.columnChip': '列',
  'importer.changeTo': '{count} 件を次の値に変更',
  'importer.changeToValue': '{count} 件を {value} に変更',
  'importer.newValue': '{field}の新しい値',
  'importer.apply': '{count} 件を変更',
  'importer.deleteRows': '{count} 行を削除',
  'importer.wholeColumn': '列全体に適用',
  'importer.dayFirst': '日が先（31/12）',
  'importer.monthFirst': '月が先（12/31）',
  'importer.decimals': '小数点',
  'importer.thousands': '桁区切り',
  'importer.dropTime': '日付だけを残す',
  'importer.useColumn': '{column}を使用',
  'importer.chooseColumn': '列を選択…',
  'importer.fillIn': '手動で入力',
  'importer.leaveOut': '除外する',
  'importer.showMore': 'さらに表示（問題 {count} 件）',
  'importer.moreInTable': 'ほか {count} 件の問題は下の表に示しています。',
  'importer.table': 'インポートする行',
  'importer.columnFor': '{field}に使う列',
  'importer.columnOption': '{title}（{letter}）',
  'importer.untitledOption': '{letter} 列',
  'importer.noColumn': '列なし',
  'importer.notImported': 'インポート対象外',
  'importer.editHint': 'セルを選択して入力すると変更できます。',
  'importer.onlyBadRows': '問題のある行のみ',
  'importer.deleteRow': '{row} 行目を削除',
  'importer.deleteRange': '{row}～{lastRow} 行目を削除',
  'importer.deleteSelected': '選択した行を削除',
  'importer.undo': '元に戻す',
  'importer.downloadBadRows': '問題のある行をダウンロード',
  'importer.badRowsName': '{name} 要修正',
  'importer.rowHeading': '元の行',
  'importer.problemHeading': '見つかった問題',

  'sheet-viewer.loading': '読み込んでいます…',
  'sheet-viewer.again': '再試行',
  'sheet-viewer.noSuchSheet': '「{name}」というシートがないため、「{shown}」を表示しています。',

  'template-downloader.download': 'テンプレートをダウンロード',
  'template-downloader.downloadOf': 'テンプレートをダウンロード：{product}',
  'template-downloader.size': 'サイズ',
  'template-downloader.sizeOf': 'サイズ：{product}',
  'template-downloader.loading': '製品を読み込んでいます…',
  'template-downloader.making': '{product}のテンプレートを作成しています…',
  'template-downloader.ready': '{filename} ができました。',
  'template-downloader.retry': '再試行',
  'template-downloader.format': '形式',
  'template-downloader.formatOf': '形式: {product}',

  'workbook-view.reading': '読み込んでいます…',
  'workbook-view.sheets': 'シート',
  'workbook-view.hiddenSheet': '{name}（非表示）',
  'workbook-view.emptySheet': 'このシートは空です。',
  'workbook-view.search': '検索',
  'workbook-view.rows': '{count} 行',
  'workbook-view.matches': '{count} 行が一致',
  'workbook-view.noMatches': '一致する行はありません',
  'workbook-view.ascending': '{column}の昇順で並べ替えました。',
  'workbook-view.descending': '{column}の降順で並べ替えました。',

  'merge.notDesign': 'デザインは、readDesign または <design-dropzone> が返したものをそのまま渡してください。',
  'merge.notRecords': '選手名簿は、importRecords の結果のようなレコードのリストで渡してください。',
  'merge.noPlayers': '名簿に選手がいません。',
  'merge.tooManyPlayers': '1 つの ZIP に入れられるのは {limit} 名分までです。選手名簿を分割してください。',
  'merge.panelMissing':
    'サイズ {size} の型紙にパーツ「{panel}」がないため、アートワークを配置できません。カタログを修正してください。',
  'merge.row': '{row} 行目',
  'merge.rowOfRecord': '{row} 行目（レコード {record}）',
  'merge.unknownSize': '{place}：サイズ「{value}」はありません。{sizes} のいずれかにしてください。',
  'merge.emptySize': '{place}：サイズが空欄です。{sizes} のいずれかにしてください。',
  'merge.missingGlyph':
    '{place}：フォント {font} に「{characters}」がないため、「{value}」を印刷できません。表記かフォントを変更してください。',
  'merge.errorCell': '{place}：{field}がエラー {value} になっています。セルを修正してください。',
  'merge.noColumn': '{place}以降すべて：選手名簿に {placeholder} に対応する列がありません。名簿の列：{columns}',
  'merge.rivalColumns': '列 {columns} がいずれも {placeholder} に該当します。1 つを残して名前を変更してください。',
  'merge.brokenPlaceholder':
    '「{panel}」のプレースホルダー「{text}」が不完全か、複数に分かれています。{example} のように 1 つのテキストとして入力し直してください。',
  'merge.twoProblems': '{first} {second}',
  'merge.moreProblems': 'ほかに {count} 件の問題があります。',
  'merge.noPlaceholders':
    'デザインに {example} のようなプレースホルダーがないため、名前や番号は印刷されません。プレースホルダーはアウトライン化せず、テキストのまま残してください。',
  'merge.noSizeColumn': '選手名簿に「Size」列がないため、すべてのファイルがサイズ {size} になります。',
  'merge.emptyPanel': 'サイズ {size} の「{panel}」用のアートワークがデザインにないため、無地になります。',
  'merge.liveFont':
    'フォント「{font}」はカタログにありません。テキストは編集可能なまま残り、このフォントがインストールされた環境でのみデザインどおりに印刷されます。',
  'merge.liveGlyph':
    'フォント {font} に「{characters}」がないため、その行は編集可能なテキストのまま残り、別のフォントで印刷される可能性があります。アウトライン化してください。',
  'merge.emptyValue': '{place}：{field}が空欄のため、その箇所には何も印刷されません。',
  'merge.smallText': '{place}：「{value}」は収まるように {percent}% に縮小されます。小さすぎる場合は短くしてください。',
  'merge.emptyQuantity': '{place}: {field} が空のため、1 着作成します。',
  'merge.zeroQuantity': '{place}: {field} が 0 のため、作成しません。',
  'merge.badQuantity': '{place}: {field} が「{value}」です。{limit} 以下の整数にしてください。',
  'merge.hiddenValue':
    '{place}：「{value}」は「{panel}」に完全には表示されません。デザインのプレースホルダーをパーツの内側の、切れたり隠れたりしない位置に移してください。',
  'merge.otherFont':
    'フォント「{font}」はカタログにないため、別のフォントで印刷されます。アウトライン化するか、フォントを登録してください。',
  'merge.noGlyph':
    'フォント {font} に「{characters}」がないため、その行はデザインどおりに印刷できません。アウトライン化してください。',
  'merge.badChoice': '「{option}」に「{value}」は指定できません。次のいずれかにしてください: {choices}。',
  'merge.badAmount': '「{option}」に「{value}」は指定できません。0 より大きく {limit} 以下の数にしてください。',
  'merge.needsPdf': 'レイアウト「{layout}」は PDF でのみ作成でき、{format} では作成できません。',
  'merge.noRollWidth': 'レイアウト「roll」には、ロールの印刷可能幅（mm）を「rollWidth」で指定してください。',
  'merge.widerThanRoll':
    'サイズ {size} の「{panel}」は塗り足し込みで幅 {width} mm ですが、ロールは {rollWidth} mm しかありません。幅の広いロールを使ってください。',
  'merge.tooManyPixels':
    '{dpi} dpi ではサイズ {size} が {width} × {height} ピクセルになり、大きすぎます。「dpi」 を下げるか、PDF を使ってください。',
  'merge.tooManyGarments': '1 つの PDF に入るのは最大 {limit} 着です。名簿を分けてください。',
  'merge.noLabel':
    'サイズ {size} のページには「{panel}」の横にラベルの余白がありません。レイアウト「roll」なら全パーツにラベルが付きます。',
  'merge.crossesSeam':
    '大きさを保つ図柄が、サイズ {size} で「{panel}」の縫い線にかかります。内側に動かすか、小さくしてください。',
  'merge.rollLength': 'この注文には幅 {width} mm のロールが {metres} m 必要です。',
  'merge.sheetTitle': '作業指示書: {product}',
  'merge.sheetOrder': '1 つのファイルに、1 着につき 1 ページが入っています。1 回印刷してください。',
  'merge.sheetPlayerFiles': '選手ごとにファイルがあります。数量の回数だけ印刷してください。',
  'merge.sheetTrueSize': '用紙に合わせず、100% で印刷してください。',
  'merge.sheetResolution': '実寸にするには {dpi} dpi で印刷してください。',
  'merge.sheetMirrored': 'ファイルは左右反転済みです。',
  'merge.sheetNotMirrored': 'ファイルは左右反転していません。',
  'merge.sheetTotals': 'サイズ別の合計',
  'merge.sheetTotal': '合計',
  'merge.sheetSize': 'サイズ',
  'merge.sheetQuantity': '数量',
  'merge.sheetFile': 'ファイル',
  'merge.sheetInks': 'インク',
  'merge.sheetSpot': '特色',
  'merge.sheetCutInk': 'カットライン: 印刷しない',
  'merge.sheetOtherColours': 'その他の色はすべて sRGB です。',
  'merge.sheetWarnings': '警告',
  'merge.sheetNoWarnings': 'なし。',
  'merge.sheetPlayers': '選手',

  'preview.wasmForbidden':
    "このサイトの Content-Security-Policy では、デザインの描画に使う WebAssembly が許可されていません。サイトの管理者が script-src に 'wasm-unsafe-eval' を追加する必要があります。",
  'preview.wasmMissing':
    'このブラウザーでは、デザインの描画に使う WebAssembly が無効です。有効にするか、別のブラウザーをお使いください。',
  'preview.undrawable':
    'アートワークを描画できませんでした（{reason}）。マスクや効果を統合して、保存し直してください。',
  'preview.notPicture':
    '「{name}」は PNG や JPEG の画像ではありません。アドレスを確認するか、どちらかの形式で保存してください。',
  'preview.cmykPicture': '「{name}」は CMYK の JPEG です。RGB で保存し直してください。',
  'preview.brokenPicture': '「{name}」は破損しているか、途中で切れています。画像を保存し直してください。',
  'preview.pictureTooLarge':
    '「{name}」は {width} × {height} ピクセルで、上限（{limit} ピクセル）を超えています。サイズを小さくして保存してください。',
  'preview.maskShape':
    'マスク「{name}」は {width} × {height} ピクセルで、写真（{photoWidth} × {photoHeight}）と合いません。',
  'preview.badFont': '「{name}」は TTF、OTF、WOFF2 のフォントではありません。カタログのフォントを確認してください。',
  'preview.unknownPanel': 'ビュー「{view}」に「{panel}」用のメッシュがありますが、型紙のパーツは {panels} です。',
  'preview.picture': '画像',
  'preview.binaryDxf': '「{name}」はバイナリ形式の DXF です。テキスト形式（ASCII）の DXF で書き出してください。',
  'preview.badDxf': '「{name}」は {line} 行目で破損しているか途切れています。DXF を書き出し直してください。',
  'preview.pixelLimit':
    'デザイン内の画像は {width} × {height} ピクセルで、上限は {limit} ピクセルです。{fitWidth} × {fitHeight} 以下にしてください。',
  'preview.totalPixelLimit': 'デザイン内の画像の合計が上限（{limit} ピクセル）を超えています。小さくしてください。',

  'design.noCatalog':
    '「catalog」を指定してください。デザインは、テンプレートの作成元のカタログと照合して読み込まれます。',
  'design.notDesign':
    '「{name}」は PDF、SVG、PNG、JPEG のいずれでもありません。デザインを PDF か SVG で書き出して、もう一度お試しください。',
  'design.pdf':
    '「{name}」は PDF または Illustrator のファイルです。デザインを SVG で書き出して、もう一度お試しください。',
  'design.badPicture': '「{name}」は破損しているか、途中で切れています。もう一度書き出してください。',
  'design.noCode':
    '「{name}」から製品を判別できませんでした。テンプレートの四角いコードがないか、読み取れません。2 つのコードを含むページ全体を保存するか、製品を選択してください。',
  'design.newerCode':
    'このテンプレートは新しいバージョンの Bobbin で作成されています。テンプレートをダウンロードし直すか、製品を選択してください。',
  'design.otherProduct': 'このテンプレートは、カタログにない「{product}」用です。製品を選択してください。',
  'design.otherSize':
    'このテンプレートは「{product}」のサイズ「{size}」用ですが、このサイズはカタログにありません。サイズを選択してください。',
  'design.noSize': 'この「{product}」用テンプレートにはサイズの指定がありません。サイズを選択してください。',
  'design.severalCodes':
    'ファイルに複数のテンプレートのコードが含まれています。不要なコードを削除するか、製品を選択してください。',
  'design.movedCodes':
    'テンプレートの四角いコードの一方が、移動またはサイズ変更されています。デザインを新しいテンプレートに移すか、製品を選択してください。',
  'design.patternChanged':
    'このテンプレートの作成後に型紙が変更されています。デザインを確認し、合わない場合は新しいテンプレートに移してください。',
  'design.productChosen':
    '製品が手動で選択されたため、ページを基準にデザインを配置しました。各パーツでの位置が正しいか確認してください。',
  'design.oneCode':
    '2 つの四角いコードの一方しか読み取れなかったため、デザインが少しずれる可能性があります。ページ全体を書き出すか、SVG で保存してください。',
  'design.guidesMoved':
    'ガイドの位置が四角いコードの示す位置と異なるため、デザインがずれる可能性があります。新しいテンプレートに移してください。',
  'design.flatPicture':
    'デザインが 1 枚の画像になっているため、写り込んだガイドや型紙の線も印刷されます。書き出す前に非表示にするか、SVG で保存してください。',
  'design.templateLines':
    '「{panel}」でテンプレートの線をアートワークと区別できなかったため、線も印刷されます。デザインから削除してください。',
  'design.linkedImage':
    '「{panel}」の画像「{file}」はリンクされているだけのため、除外されます。埋め込んでから保存し直してください。',
  'design.unreadableImage':
    '「{panel}」の画像が破損しているか未対応の形式のため、除外されます。PNG か JPEG で埋め込んでください。',
  'design.lowResolution':
    '「{panel}」の画像は {dpi} dpi で、印刷に必要な {minimum} dpi に足りません。より大きな画像を使うか、ページ上で縮小してください。',
  'design.missingFont': '「{panel}」のフォント「{font}」は印刷に使用できません。テキストをアウトライン化してください。',
  'design.missingFontWithChoice':
    '「{panel}」のフォント「{font}」は印刷に使用できません。テキストをアウトライン化するか、次のフォントをお使いください：{fonts}',
  'design.placeholderFont':
    '「{panel}」のプレースホルダーのフォント「{font}」は印刷に使用できません。プレースホルダーはテキストのまま残し、カタログへのフォントの追加を依頼してください。',
  'design.placeholderFontWithChoice':
    '「{panel}」のプレースホルダーのフォント「{font}」は印刷に使用できません。プレースホルダーはテキストのまま残し、次のフォントをお使いください：{fonts}',
  'design.emptyPanel':
    'パーツ「{panel}」には何も描かれていません。無地にする場合を除き、アートワークを配置してください。',
  'design.shortOfBleed':
    '「{panel}」のアートワークは塗り足しが足りないため、縫い目に生地の地色が出る可能性があります。縫い線の {bleed} mm 外側まで伸ばしてください。',
  'design.clearOfEdges':
    '「{panel}」のアートワークは塗り足しに届いていないため、周囲に生地の地色が見えます。全面を背景にする場合は、縫い線の {bleed} mm 外側まで伸ばしてください。',
  'design.activeContent': 'スクリプトやアニメーションはデザインから除外しました。それらがない状態で印刷されます。',
  'design.panelList': '{first}」「{second}',
  'design.linkedFile':
    '「{panel}」の一部は別のファイル「{file}」を参照しているため、除外しました。埋め込んでから保存し直してください。',
  'design.pictureFormat': '「{panel}」の画像は {name} 形式のため、除外しました。PNG か JPEG で埋め込んでください。',
  'design.html':
    '「{panel}」の HTML は印刷できないため、除外しました。通常のテキストかアウトラインに変換してください。',
  'design.meshGradient':
    '「{panel}」のメッシュグラデーションは印刷できないため、除外しました。埋め込み画像に変換するか、線形または円形のグラデーションを使ってください。',
  'design.unknownElement':
    '「{panel}」の要素「{name}」は印刷できないため、除外しました。パスか埋め込み画像に変換してください。',
  'design.unknownStyle':
    'スタイル「{name}」は印刷できないため、「{panel}」が描いたとおりにならない可能性があります。スタイルを削除するか、対象をパスか埋め込み画像に変換してください。',
  'design.missingWeight':
    '「{panel}」のフォント「{font}」はウェイト {weight} では印刷できないため、最も近いウェイトを使います。別のウェイトを選ぶか、カタログへの追加を依頼してください。',
  'design.missingItalic':
    '「{panel}」のフォント「{font}」には印刷用のイタリック体がありません。正体にするか、カタログへの追加を依頼してください。',
  'design.missingGlyph':
    '「{panel}」のテキストに必要な「{characters}」は、印刷に使えるどのフォントにもありません。そのテキストをアウトライン化してください。',
  'design.colourGlyph':
    '「{panel}」のカラー文字「{characters}」はテキストとして印刷できません。パスか埋め込み画像に変換してください。',
  'design.emptyPanels':
    'パーツ「{panel}」には何も描かれていません。無地にする場合を除き、アートワークを配置してください。',
  'design.noPlacements': '「{product}」にはロゴの配置場所がありません。カタログに「placements」を追加してください。',
  'design.unknownPlacement':
    '「{product}」に配置場所「{placement}」はありません。{placements} のいずれかを指定してください。',
  'design.placementPanel':
    '配置場所「{placement}」は「{panel}」にありますが、型紙にそのパーツがありません。カタログを修正してください。',
  'design.badPosition': '「position」は x、y、width をミリメートルの数値で指定してください。',
  'design.badBackground': '背景「{background}」は CSS の色ではありません。',
  'design.emptyLogo': '「{name}」のページには表示されるものがありません。',
  'design.otherFormat': '「{name}」は {format} 形式です。作成したアプリで開き、PDF か SVG で書き出してください。',
  'design.convertedInks':
    '「{panel}」の画像または特色の掛け合わせは、元のインキではなく RGB から印刷されます。インキが重要な場合は CMYK の JPEG か単色を使ってください。',

  'pool.blocked':
    'このページではバックグラウンドワーカーが許可されていません。サイトの管理者が Content Security Policy に「worker-src blob:」を追加すると許可できます。',
  'pool.blockedByTrustedTypes':
    'このページではバックグラウンドワーカーが許可されていません。サイトの管理者が Content Security Policy の trusted-types に「bobbin」を追加し、「worker-src blob:」も指定すると許可できます。',
  'pool.scriptMissing': 'ページのコードの一部を読み込めませんでした。接続を確認して、ページを再読み込みしてください。',
  'pool.crashed': 'バックグラウンドワーカーが予期せず停止しました：{reason}',
  'pool.ended': 'バックグラウンドワーカーが途中で停止しました。メモリ不足の可能性があります。もう一度お試しください。',
  'pool.syntaxError': 'バックグラウンドワーカーを開始できませんでした。ソースに構文エラーがあります。',
  'pool.neverReady':
    'バックグラウンドワーカーを開始できませんでした。ワーカーのソースで expose() を呼び出す必要があります。',
  'pool.timeout': '{seconds} 秒を超えたため、処理を中止しました。',
  'pool.stalled': '{seconds} 秒間進行しなかったため、処理を中止しました。もう一度お試しください。',
  'pool.poolClosed': 'プールは終了しています。',
  'pool.badSize': 'プールのサイズには {size} ではなく、1 以上の整数を指定してください。',
  'pool.badJob': 'プールには、バンドル済みのソース文字列か、バインド済みでも組み込みでもない関数が必要です。',
  'pool.outerVariable':
    '{message}。関数はテキストとしてワーカーにコピーされるため、外側のスコープの変数やインポートは使えません。値を入力として渡すか、「?inline-worker」でジョブをバンドルしてください。',

  'import.column': '「{title}」（{letter} 列）',
  'import.untitledColumn': '{letter} 列',
  'import.missingColumn': '{field}に対応する列が見つかりません。',
  'import.missingColumnLike': '{field}に対応する列が見つかりません。{column}ですか？',
  'import.rivalColumns': '{field}に該当しそうな列が複数あります（{columns}）。1 つ選択してください。',
  'import.sharedColumn': '{column}は、{field}にも別の項目にも該当する可能性があります。どちらか選択してください。',
  'import.nothingMatches': '次のいずれかに該当する名前の列がありません：{fields}',
  'import.unknownHeader': '{row} 行目は列名とみなされ、インポートされません。違う場合は見出し行を変更してください。',
  'import.unusedColumns': 'インポート対象外：{columns}',
  'import.unusedColumnsAndMore': 'インポート対象外：{columns} ほか {count} 列',
  'import.noRows': 'シートにインポートする行がありません。',
  'import.notSheet': 'workbook.sheets[0] のように、インポートするシートを 1 つ指定してください。',
  'import.badLocale': '「{locale}」は「en-GB」のような言語タグではありません。',
  'import.noSuchField': '「{option}」が指す「{field}」は、スキーマのフィールドにありません。',
  'import.noSuchColumn': '「columns」が指す「{column}」は、シートの列にありません。',
  'import.badChecks':
    '「checks」は関数のリストにしてください。各関数は、メッセージかメッセージを持つオブジェクトを返すか、何も返さないようにします。',
  'import.checkFailed': 'このページ独自のチェックが {row} 行目で失敗しました：{reason}',

  'schema.notSchema': 'Table Schema ではありません。「fields」のリストを持つ JSON オブジェクトが必要です。',
  'schema.missing': 'スキーマに「{part}」がありません。',
  'schema.empty': 'スキーマの「{part}」は空にできません。',
  'schema.notObject': 'スキーマの「{part}」は、波かっこで囲んだオブジェクトにしてください。',
  'schema.notList': 'スキーマの「{part}」は、角かっこで囲んだリストにしてください。',
  'schema.notText': 'スキーマの「{part}」は、引用符で囲んだテキストにしてください。',
  'schema.notNumber': 'スキーマの「{part}」は、引用符や単位のない数値にしてください。',
  'schema.notFlag': 'スキーマの「{part}」は、引用符なしの true か false にしてください。',
  'schema.notCount': 'スキーマの「{part}」は、0 以上の整数にしてください。',
  'schema.notMark': 'スキーマの「{part}」は、数字と符号以外の 1 文字にしてください。',
  'schema.unsupported':
    'スキーマの「{part}」には対応していません。ここで使えるのは {known} です。独自のメモは「x-」で始めてください。',
  'schema.unsupportedValue': 'スキーマの「{part}」の値「{value}」には対応していません。ここで使えるのは {known} です。',
  'schema.repeated': 'スキーマの「{part}」で「{value}」が重複しています。それぞれ異なる値にしてください。',
  'schema.crossed': 'スキーマの「{part}」が「{other}」より大きいため、どの値も条件を満たせません。',
  'schema.noSuchField': 'スキーマの「{part}」が指す「{value}」は、フィールドにありません。',
  'schema.wrongType': 'スキーマの「{part}」の値 {value} は、{type} 型であると明確に判断できません。',
  'schema.badPattern': 'スキーマの「{part}」は、対応している正規表現ではありません：{reason}',
  'schema.badDatePattern':
    'スキーマの「{part}」の値「{value}」には対応していません。日付の書式には、日（%d）、月（%m、%b、%B）、年（%Y、%y）が必要です。',

  'value.required': '{field}が空欄です。',
  'value.errorCell': '{field}が数式エラー {value} になっています。',
  'value.notNumber': '{field}「{value}」は数値ではありません。',
  'value.notInteger': '{field}「{value}」は整数ではありません。',
  'value.notBoolean': '{field}「{value}」は「{yes}」か「{no}」にしてください。',
  'value.notDate': '{field}「{value}」は日付ではありません。{example} のように入力してください。',
  'value.hasTime': '{field}「{value}」には時刻が含まれていますが、必要なのは日付だけです。',
  'value.ambiguousDate': '{field}「{value}」は、日と月のどちらが先か判断できません。',
  'value.ambiguousNumber': '{field}「{value}」の記号は、小数点か桁区切りか判断できません。',
  'value.shortened': '{field}「{value}」は、表計算ソフトで省略された長い数値のようです。すべての桁を入力してください。',
  'value.tooManyDigits': '{field}「{value}」は、数値として保持できる桁数を超えています。',
  'value.notEmail': '{field}「{value}」はメールアドレスではありません。',
  'value.notChoice': '{field}「{value}」は {choices} のいずれでもありません。',
  'value.notListed': '{field}「{value}」は、使用できる {count} 個の値のいずれでもありません。',
  'value.pattern': '{field}「{value}」は所定の形式ではありません。',
  'value.patternLike': '{field}「{value}」は所定の形式（例：「{example}」）ではありません。',
  'value.minLength': '{field}「{value}」は短すぎます。{count} 文字以上にしてください。',
  'value.maxLength': '{field}「{value}」は長すぎます。{count} 文字以内にしてください。',
  'value.minimum': '{field}の {value} は小さすぎます。{limit} 以上にしてください。',
  'value.maximum': '{field}の {value} は大きすぎます。{limit} 以下にしてください。',
  'value.exclusiveMinimum': '{field}の {value} は小さすぎます。{limit} より大きい値にしてください。',
  'value.exclusiveMaximum': '{field}の {value} は大きすぎます。{limit} 未満にしてください。',
  'value.minimumDate': '{field}の {value} は早すぎます。{limit} 以降にしてください。',
  'value.maximumDate': '{field}の {value} は遅すぎます。{limit} 以前にしてください。',
  'value.exclusiveMinimumDate': '{field}の {value} は早すぎます。{limit} より後にしてください。',
  'value.exclusiveMaximumDate': '{field}の {value} は遅すぎます。{limit} より前にしてください。',
  'value.repeated': '{field}「{value}」はすでに {otherRow} 行目にあります。',
  'value.repeatedKey': '{fields}の値が {otherRow} 行目と重複しています。',

  'sheet.badRows': '行は、配列またはレコードのリストで指定してください。',
  'sheet.badOrigin': '開始位置 {origin} は、"B3" のようなアドレス、0 以上の行番号、-1 のいずれでもありません。',
  'sheet.badHeaderRow': '見出し行には 0 以上の行番号、ない場合は -1 を指定してください。',
  'sheet.badSheetName': 'シートには名前が必要です。',
  'sheet.sheetNameTaken': '「{name}」というシートはすでにあります。別の名前にするか、「rename」を設定してください。',
  'sheet.noSuchSheet': '「{name}」というシートはありません。存在するシート：{names}',
  'sheet.tooManyColumns': 'シートの列数が上限（{limit} 列）を超えています。',
  'sheet.badOption': '「{value}」は「{option}」の有効な値ではありません。',

  'read.empty': 'ファイルが空です。保存されているか確認して、もう一度選択してください。',
  'read.unreadable':
    'ファイルを開けませんでした。フォルダーであるか、移動または変更された可能性があります。もう一度選択してください。',
  'read.cutOff': 'ファイルが途中で切れているか、破損しています。ダウンロードまたは保存をやり直してください。',
  'read.damagedPart': 'ファイルの「{part}」の部分が破損しています。ダウンロードまたは保存をやり直してください。',
  'read.damaged': 'ファイルが破損しているか、読み取れない部分があります。開いて .xlsx か CSV で保存し直してください。',
  'read.encrypted':
    'ファイルがパスワードで保護されています。パスワードなしのコピーを保存して、そちらを選択してください。',
  'read.noSheets': 'ブックにセルのあるシートがありません。',
  'read.notSheet':
    'このファイルはスプレッドシートではありません。Excel、OpenDocument、Numbers、CSV のファイルを選択してください。',
  'read.otherKind':
    'これは {kind} ファイルで、スプレッドシートではありません。Excel、OpenDocument、Numbers、CSV のファイルを選択してください。',
  'read.archive':
    'これは圧縮ファイルで、スプレッドシートではありません。展開して、中のスプレッドシートを選択してください。',
  'read.webPage':
    'これはウェブページ（HTML）で、スプレッドシートではありません。ログインページやエラーページの可能性があります。アドレスを確認してください。',
  'read.zipMethod': 'ファイルが未対応の方式で圧縮されています。表計算ソフトで開いて保存し直してください。',
  'read.unclosedQuote':
    '{line} 行目で始まる引用符が閉じられていません。閉じるか削除してください。ファイルが途中で切れている可能性もあります。',
  'read.strayQuote':
    '{line} 行目で始まる引用符により、複数の行が 1 つのセルになっています。余分な引用符でないか確認してください。',
  'read.unpackedSize': 'ファイルの展開後のサイズが上限（{limit} バイト）を超えます。小さなファイルに分割してください。',
  'read.cells': 'ファイルのセル数が上限（{limit} 個）を超えています。小さなファイルに分割してください。',
  'read.cellLength': '文字数の上限（{limit} 文字）を超えるセルがあります。短くしてください。',
  'read.nesting':
    'ファイルのマークアップの入れ子が上限（{limit} 階層）を超えています。.xlsx か CSV で保存し直してください。',
  'read.formatSize':
    'ファイルがこの形式のサイズの上限（{limit} バイト）を超えています。.xlsx か CSV で保存してください。',
  'read.rowSize': '長さの上限（{limit} バイト）を超える行があります。ファイルが表形式か確認してください。',
  'read.formatRows': 'ファイルがこの形式の行数の上限（{limit} 行）を超えています。CSV で保存してください。',
  'read.wrongEncoding':
    '一部の文字は {encoding} として無効なため、� と表示されます。問題がある場合は別の文字コードを選択してください。',
  'read.ambiguousEncoding':
    'ファイルに文字コードの指定がありません。{encoding}（「{sample}」）として読み込みましたが、{other}（「{otherSample}」）の可能性もあります。その場合は文字コードを設定してください。',
  'read.ambiguousDelimiter':
    '列の区切りは「{other}」の可能性もあります。表示がおかしい場合は区切り文字を設定してください。',
  'read.ambiguousDate':
    '{column} 列の「{sample}」は日と月のどちらが先か判断できないため、日付をテキストのままにしました。日付と数値の形式（locale）を設定してください。',
  'read.mixedDates': '{column} 列には日が先の日付と月が先の日付が混在しているため、テキストのままにしました。',
  'read.shortYear': '{column} 列の「{sample}」は年が 2 桁のため、1930～2029 年として読み込みました。',
  'read.ambiguousNumber':
    '{column} 列の「{sample}」は小数点か桁区切りか判断できないため、数値をテキストのままにしました。日付と数値の形式（locale）を設定してください。',
  'read.assumedDecimals':
    '{column} 列の「{sample}」は小数として読み込みました。桁区切りの場合は、日付と数値の形式（locale）を設定してください。',
  'read.mixedNumbers':
    '{column} 列には小数点としてピリオドとカンマが混在しているため、数値をテキストのままにしました。',
  'read.ambiguousHeader': '{row} 行目を列名とみなしました。違う場合は見出し行（headerRow）を設定してください。',
  'read.uncalculated':
    '一部の数式が計算結果なしで保存されているため、そのセルは空になっています。表計算ソフトで開いて保存し直してください。',
  'read.unknownCodePage':
    'ファイルのテキストは未対応のコードページ {codePage} で書かれています。.xlsx か CSV で保存してください。',
  'read.memoFields': 'メモ型フィールドは別のファイルに保存されているため、ここでは空になっています。',
  'read.needsPassword':
    'ファイルはパスワードで保護されています。パスワードを入力するか、パスワードなしのコピーを保存してください。',
  'read.wrongPassword': 'このパスワードでは開けません。大文字と小文字も確認してください。',
  'read.missingSheet': 'シート「{name}」のセルがファイルにないため、除外しました。',
  'read.backslashQuote':
    '{line} 行目はバックスラッシュの後に引用符があり、列がずれた可能性があります。確認してください。',
  'read.maybeAligned': '列は間の空白で判別しました。正しくない場合は区切り文字を指定してください。',

  'write.unknownFormat': '「{name}」は書き出せる形式ではありません。次から選択してください：{names}',
  'write.badOption': 'オプション「{name}」に {value} は指定できません。',
  'write.badData': 'データには、ブック、シート、または行かレコードのリストを指定してください。',
  'write.badSheet': 'データには、ブックのシートを 1 つ指定してください。',
  'write.badSheetJS': 'データには、「SheetNames」と「Sheets」を持つ SheetJS のブックを指定してください。',
  'write.noSheets': 'ブックに書き出すシートがありません。',
  'write.noColumns': 'シートが空です。{format} ファイルには列が 1 つ以上必要です。',
  'write.unchecked':
    '{format} ファイルを読み直せなかったため、すべての値が含まれているか確認できませんでした：{reason}',
  'write.payloadMissing':
    'Numbers ファイルを書き出す機能を読み込めませんでした。接続を確認して、もう一度お試しください。',
  'write.needsPath': 'ファイルを保存するには「filename」を指定してください。',
  'write.notText': '{format} ファイルはテキストではないため、文字列としては出力できません。',
  'write.tooManyRows':
    'シート「{sheet}」は {count} 行ありますが、{format} は {limit} 行までです。csv など、より多く保存できる形式を選択してください。',
  'write.tooManyColumns':
    'シート「{sheet}」は {count} 列ありますが、{format} は {limit} 列までです。csv など、より多く保存できる形式を選択してください。',
  'write.tooManyCells':
    'シート「{sheet}」の範囲は {count} セルで、{format} で書き出せる上限（{limit} セル）を超えています。xlsx を選択してください。',
  'write.failed': 'ブックを {format} で書き出せません（{reason}）。xlsx など、別の形式を選択してください。',
  'write.sheetsLeftOut': '{format} には収まらないため、シート {names} は除外しました。',
  'write.sheetRenamed': 'シート名「{name}」は {format} では使えないため、「{newName}」に変更しました。',
  'write.sheetShown': 'この {format} ファイルではシート「{sheet}」を非表示のままにできないため、表示されます。',
  'write.columnsShown': 'シート「{sheet}」の非表示の列（{column} など）は、{format} では表示されます。',
  'write.mergesLost': 'シート「{sheet}」の結合セル（{cell} など）は、{format} では別々のセルになります。',
  'write.formulas': '元のファイルの数式は保持されず、計算結果だけが残ります。',
  'write.styles': '元のファイルの書式（フォント、色、罫線など）は保持されません。',
  'write.charts': '元のファイルのグラフは保持されません。',
  'write.images': '元のファイルの画像は保持されません。',
  'write.comments': '元のファイルのコメントは保持されません。',
  'write.links': '元のファイルのリンクは保持されず、テキストだけが残ります。',
  'write.macros':
    '元のファイルのマクロは保持されません。保持するには、「bookVBA」を指定して xlsm、xlsb、xls で書き出してください。',
  'write.pivot-tables': '元のファイルのピボットテーブルは保持されず、表示されている値だけが残ります。',
  'write.cell-truncated': '{place}のテキストは、{format} の上限（{after} 文字）を超えるため切り詰めました。',
  'write.characters-lost':
    '{place}のテキストには {format} で保存できない文字があるため、「{before}」は「{after}」になりました。',
  'write.value-changed': '{place}の値は {format} で保存できないため、「{before}」は「{after}」になりました。',
  'write.value-lost': '{place}の値は {format} で保存できないため、「{before}」は除外しました。',
  'write.type-changed': '{place}の値に対応する型が {format} にないため、テキスト「{after}」になりました。',
  'write.text-retyped':
    '{place}のテキスト「{before}」は {format} ではテキストとして指定できないため、数値や日付などとして読み込まれます。',
  'write.date-out-of-range': '{place}の日付 {before} は、Excel で表示できる 1900～9999 年の範囲外です。',
  'write.formula-guarded':
    '{place}のテキストは数式として実行されるおそれがあるため、先頭にアポストロフィを付けました：{before}',
  'write.place': '「{sheet}」のセル {cell}（該当 {count} 件の 1 件目）',
  'write.sheetListed': 'シート「{sheet}」は非表示のままですが、{format} では誰でもメニューから表示できます。',
  'write.rowsShown': 'シート「{sheet}」の非表示の行（{row} 行目など）は {format} では表示されます。',
  'write.formatMended': '表示形式「{before}」は無効なため、「{after}」にしました。',
  'write.mergesOverlap': 'シート「{sheet}」の {cell} の結合セルは他と重なるため、結合を解除しました。',
  'write.validation': '元のファイルのドロップダウンなどの入力規則は保持されません。',
  'write.protection': '元のファイルの保護は保持されません。新しいファイルは誰でも開いて変更できます。',
  'write.conditional-formats': '元のファイルの条件付き書式は保持されません。',
  'write.filters': '元のファイルのフィルターとテーブルは保持されず、セルだけが残ります。',
  'write.names': '元のファイルの名前付き範囲は保持されません。',

  'svg.unnamed': 'ファイル',
  'svg.empty': '「{name}」は空です。',
  'svg.webPage':
    '「{name}」は SVG ではなくウェブページ（HTML）です。ログインページやエラーページの可能性があります。アドレスを確認してください。',
  'svg.notSvg': '「{name}」は SVG ファイルではありません。',
  'svg.cutOff': '「{name}」は描画データの途中で切れています。保存またはコピーをやり直してください。',
  'svg.malformed': '「{name}」は {line} 行目が破損しています（{reason}）。編集ソフトで保存し直してください。',
  'svg.badGzip': '圧縮ファイル「{name}」は破損しているか、途中で切れています。保存またはコピーをやり直してください。',
  'svg.badEncoding': '「{name}」を {encoding} のテキストとして読み取れません。UTF-8 で保存し直してください。',
  'svg.unpackedLimit': '「{name}」は展開すると上限（{limit} バイト）を超えます。',
  'svg.entityLimit': '「{name}」の XML エンティティは、展開すると上限（{limit} 文字）を超えます。',
  'svg.entityDepthLimit': '「{name}」の XML エンティティの入れ子が上限（{limit} 階層）を超えています。',
  'svg.depthLimit': '「{name}」の要素の入れ子が上限（{limit} 階層）を超えています。一部のグループを解除してください。',
  'svg.elementLimit': '「{name}」の要素数が上限（{limit} 個）を超えています。描画を簡略化してください。',
  'svg.copyLimit':
    'クローン（<use>）、マスク、パターンを含めると、要素数が上限（{limit} 個）を超えます。描画を簡略化してください。',
  'svg.chainLimit':
    'クローン（<use>）などの参照が循環しているか、連鎖が上限（{limit}）を超えています。リンクを解除してください。',
  'svg.ruleLimit':
    'スタイルシートのセレクター数が上限（{limit} 個）を超えています。インラインスタイルで保存してください。',
  'svg.nestingLimit': '図の CSS ルールの入れ子が深すぎます。インラインスタイルで保存してください。',

  'template.noSource': '「catalog」、または「src」と「product」を指定してください。',
  'template.noProduct': '「product」（テンプレートを作成する製品の id）も指定してください。',
  'template.badSelector': '「{field}」のセレクター「{selector}」は有効な CSS ではありません。',
  'template.removesAll': '「remove」のセレクター「{selector}」は描画全体を選択してしまいます。',
  'template.noOutline': 'パーツ「{panel}」のセレクター「{selector}」に一致する輪郭が「{name}」にありません。',
  'template.flatOutline': '「{name}」のパーツ「{panel}」の輪郭には面積がありません。閉じた図形にしてください。',
  'template.nothingRemoved':
    '「remove」の「{selector}」に一致するものが型紙にありません。製造用の印が残っていないか確認してください。',
  'template.linkedFile':
    '型紙は「{address}」にリンクしていますが、これはテンプレートに含まれません。型紙に埋め込んでください。',
  'template.title': '{product}、サイズ {size}',
  'template.artworkLayer': 'アートワーク',
  'template.guidesLayer': 'ガイド',
  'template.instructionsLayer': '説明',
  'template.codeLayer': '製品コード',
  'template.patternLayer': '型紙',
  'template.draw':
    '「アートワーク」レイヤーに描いてください。ピンクの線は縫い線です。名前やロゴは十分に内側へ配置してください。',
  'template.fillBleed': '背景は、縫い線の {bleed} mm 外側にある青い破線まで伸ばしてください。',
  'template.embed': '画像は {dpi} dpi 以上で埋め込み、テキストはアウトライン化してください。',
  'template.placeholders':
    '選手ごとの名前や番号は、選手名簿の列名を {example} のように入力し、アウトライン化せずに残してください。',
  'template.keepCodes': '2 つの四角いコードは動かさずに、ページ全体を SVG で保存してください。',
  'template.fillCut': '青い実線は生地の裁断線です。背景はその {bleed} mm 外側まで伸ばしてください。',
  'template.badFormat': 'テンプレートの形式に「{format}」は指定できません。svg か pdf にしてください。',

  'catalog.notCatalog': 'カタログではありません。「products」のリストを持つ JSON オブジェクトが必要です。',
  'catalog.version': 'カタログの「version」は {version} ですが、この Bobbin が読み取れるのはバージョン 1 と 2 です。',
  'catalog.missing': 'カタログに「{field}」がありません。',
  'catalog.empty': 'カタログの「{field}」は空にできません。',
  'catalog.blankName': 'カタログの「{field}」の各項目には名前が必要です。',
  'catalog.notObject': 'カタログの「{field}」は、波かっこで囲んだオブジェクトにしてください。',
  'catalog.notList': 'カタログの「{field}」は、角かっこで囲んだリストにしてください。',
  'catalog.notText': 'カタログの「{field}」は、引用符で囲んだテキストにしてください。',
  'catalog.notNumber': 'カタログの「{field}」は、引用符や単位のない数値にしてください。',
  'catalog.negative': 'カタログの「{field}」は負の値にできません。',
  'catalog.notPoint': 'カタログの「{field}」は、x と y の 2 つの数値にしてください。',
  'catalog.notMesh': 'カタログの「{field}」には、2 点以上からなる同じ長さの行が 2 行以上必要です。',
  'catalog.repeated': 'カタログの「{field}」で「{value}」が重複しています。それぞれ異なる値にしてください。',
  'catalog.misspelt': 'カタログに不明なフィールド「{field}」があります。「{meant}」の誤りではありませんか？',
  'catalog.noSuchPanel': 'カタログの「{field}」は、この製品のパーツ（{panels}）にありません。',
  'catalog.noSuchProduct': 'カタログに製品「{product}」はありません。登録されている製品：{products}',
  'catalog.noSuchSize': '「{product}」にサイズ「{size}」はありません。選べるサイズ：{sizes}',
  'catalog.needsVersion2': 'カタログの「version」が 2 でない場合、「{field}」はセレクターにしてください。',
  'catalog.notPositive': 'カタログの「{field}」は 0 より大きい値にしてください。',
  'catalog.notBoolean': 'カタログの「{field}」は、引用符なしの true または false にしてください。',
  'catalog.notOneOf': 'カタログの「{field}」は次のいずれかにしてください: {choices}。',
  'catalog.notSize': 'カタログの「{field}」は商品のサイズ（{sizes}）にありません。',
  'catalog.notRgb': 'カタログの「{field}」は #c8102e のような色にしてください。',
  'catalog.notCmyk': 'カタログの「{field}」は、シアン、マゼンタ、イエロー、ブラックの 4 つの百分率にしてください。',

  'rows.hiddenKept': 'ファイルで非表示か除外されている {count} 行を含めています（行 {rows}）。',
  'rows.hiddenSkipped': 'ファイルで非表示か除外されている {count} 行を除きました（行 {rows}）。',
  'rows.skipped': '合計・注記・見出しの {count} 行を除きました: 行 {rows}。',
  'rows.doubtful': '合計・注記・見出しかもしれない {count} 行を含めています。確認してください: 行 {rows}。',

  'pattern.cutInsideSeam':
    '「{name}」のパネル「{panel}」の裁断線が縫い線を囲んでいません。「cut」と「seam」を確認してください。',
  'pattern.noFoldEdge':
    '「{name}」のパネル「{panel}」には、わで開くための直線の辺がありません。「fold」と「turn」を確認してください。',
  'pattern.bleedsOverlap':
    '「{name}」では「{panel}」と「{other}」の塗り足しが重なり、一方が他方の上に印刷されます。バージョン 2 のカタログなら離して配置されます。',
  'pattern.bleedOffPage':
    '「{name}」では {panels} の塗り足しがページからはみ出します。バージョン 2 のカタログなら収まるように配置されます。',
  'pattern.onePanel':
    '「{name}」には {count} 個のパーツがあるようですが、カタログではパネル「{panel}」1 つです。「panels」でそれぞれに名前を付けてください。',
  'pattern.turned':
    'サイズ {size} ではパーツ「{panel}」が {degrees}° 回転しているようで、図柄の向きがずれます。カタログで「turn」 を指定してください。',
  'pattern.noPieces': '「{name}」には型紙のパーツがありません。AAMA または ASTM の DXF で書き出してください。',
  'pattern.noSuchPiece': '「{name}」のサイズ {size} にパーツ「{piece}」はありません。あるパーツ: {pieces}。',
  'pattern.noSuchSize': '「{name}」にサイズ「{size}」はありません。あるサイズ: {sizes}。',
  'pattern.noSuchGrade':
    '「{name}」にサイズ「{size}」はありません。あるサイズ: {sizes}。.rul ファイルのグレーディングルールは適用されません。グレーディング済みの全サイズを書き出してください。',
  'pattern.gradeRules':
    '「{name}」にはサイズ {size} しかありません。.rul ファイルのグレーディングルールは適用されません。他のサイズはグレーディング済みで書き出してください。',
  'pattern.openCutLine': '「{name}」のパーツ「{piece}」の裁断線が閉じていません。パーツを書き出し直してください。',
  'pattern.oddUnits':
    '「{name}」の最大のパーツは長さ {length} mm で、単位が違う可能性があります。商品の「unit」に mm、cm、in のいずれかを指定してください。',
  'pattern.noUnits':
    '「{name}」には単位の記載がないため、{unit} として読み取ります。違う場合は商品の「unit」に mm、cm、in のいずれかを指定してください。',
  'pattern.halfPair':
    '「{name}」のパーツ「{piece}」は {count} 枚裁断しますが、使っているパネルが足りません。「mirror」付きのパネルを追加してください。',

  'pdf.damaged': '「{name}」は破損しているか途中で切れた PDF です。保存し直してください。',
  'pdf.password': '「{name}」はパスワード付きの PDF です。パスワードなしで書き出し直してください。',
  'pdf.noContent':
    '「{name}」は PDF の内容を含めずに保存された Illustrator ファイルです。「PDF 互換ファイルを作成」をオンにして保存し直すか、PDF で書き出してください。',
  'pdf.nestingLimit':
    'PDF のグループやクリップの入れ子が上限（{limit} 階層）を超えています。いくつかのグループを解除してください。',
  'pdf.sizeLimit': 'PDF の図形が上限（{limit} 個）を超えています。図を単純にしてください。',
} satisfies Wording['patterns'];
