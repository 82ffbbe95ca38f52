import type { sharing as english } from '../en/sharing.ts';

export const sharing = {
  'share.title': '分享',
  'share.not-loaded': '分享功能加载失败。请检查网络，再刷新页面。',
  'share.link': '这一步的链接',
  'share.copy-link': '复制链接',
  'share.loopback':
    '这个地址只在本机有效，别人打不开链接、二维码或嵌入框。请改为发送下载的副本，或用“longhand serve --host 0.0.0.0”启动网站，再通过本机的网络地址打开。',
  'share.too-long': '算式太长，无法生成链接、二维码或嵌入框。请下载离线副本，再发送文件。',
  'share.qr': '链接的二维码',
  'share.qr-large': '放大给全班看',
  'share.qr-too-long': '链接太长，生成的二维码手机扫不出来。请直接发送链接或下载的副本。',
  'share.files': '保存文件',
  'share.svg': 'SVG 图片',
  'share.png': 'PNG 图片',
  'share.download': '下载离线副本',
  'share.download-about': '离线副本是一个 HTML 文件，打开就是当前这一步。',
  'share.not-saved': '文件生成失败。请检查网络后重试。',
  'share.embed': '嵌入你的网页',
  'share.views': '显示',
  'share.views-same': '与这里相同的视图',
  'share.controls': '按钮',
  'share.editable': '输入框',
  'share.loop': '循环播放',
  'share.snippet': '要粘贴的 HTML',
  'share.copy-snippet': '复制 HTML',
  'share.snippet-about': '脚本会让嵌入框随内容调整高度。没有它，高度就固定不变。',
  'share.preview': '预览',
  'share.frame-title': 'Longhand：分步计算{q}',

  'present.start': '放映',
  'present.full-screen': '全屏',
  'present.leave': '退出',

  'embed.unknown-command': '没有“{type}”这个命令。可用的命令有：{commands}。',
  'embed.needs': '这个命令需要 {name} 的值。',
  'embed.bad-value': '{name} 不能取“{value}”，未作任何更改。',
  'embed.unknown-name': '没有名为“{name}”的参数，未作任何更改。',
  'embed.nothing-loaded': '还没有可演示的算式。请先加载一个。',

  'offline.new-version': 'Longhand 有新版本了。',
  'offline.reload': '刷新',
} satisfies Record<keyof typeof english, string>;
