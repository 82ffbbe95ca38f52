/** Share, Present, the widget's messages to its host, and the offline site. */
export const sharing = {
  'share.title': 'Share',
  'share.not-loaded': 'Share could not be loaded. Check the connection, then reload the page.',
  'share.link': 'Link to this step',
  'share.copy-link': 'Copy link',
  'share.loopback':
    'This address works only on this computer, so nobody else can open the link, the QR code or the frame. Pass on the downloaded copy instead, or start the site with “longhand serve --host 0.0.0.0” and open it by this computer’s network address.',
  'share.too-long':
    'This calculation is too long for a link, a QR code or a frame. Download it for offline use, and pass on the file.',
  'share.qr': 'QR code of the link',
  'share.qr-large': 'Enlarge for the room',
  'share.qr-too-long':
    'This link is too long for a QR code that a phone could read. Send the link itself, or the downloaded copy.',
  'share.files': 'Save a file',
  'share.svg': 'Picture as SVG',
  'share.png': 'Picture as PNG',
  'share.download': 'Download for offline use',
  'share.download-about': 'The offline copy is one HTML file that opens on this very step.',
  'share.not-saved': 'The file could not be made. Check the connection, then try again.',
  'share.paper': 'On paper',
  'share.print': 'Print a handout',
  'share.copy-latex': 'Copy LaTeX',
  'share.save-latex': 'Download LaTeX',
  'share.pdflatex':
    'The handout has the whole working. The LaTeX is the paper at this step, and compiles with pdflatex.',
  'share.xelatex':
    'The handout has the whole working. The LaTeX is the paper at this step. It has characters that pdflatex cannot set, so compile it with xelatex and the ctex package.',
  'share.handout.piece': 'Part {piece} of {pieces}, from left to right and then down',
  'share.handout.predict': 'Predict is on, so this handout stops at the step that you have reached.',
  'share.handout.no-sentences': 'There are too many steps to list, so only the finished working is printed.',
  'share.handout.too-long': 'This working is too long to print. Try shorter numbers or fewer places.',
  'share.handout.long-answer': 'The answer is too long to print. Copy it from the last step.',
  'share.embed': 'Put it in your own page',
  'share.views': 'Show',
  'share.views-same': 'The same views as here',
  'share.controls': 'Buttons',
  'share.editable': 'Input box',
  'share.loop': 'Play in a loop',
  'share.snippet': 'HTML to paste',
  'share.copy-snippet': 'Copy HTML',
  'share.snippet-about': 'The script fits the frame to its content. Without it, the frame keeps its height.',
  'share.preview': 'Preview',
  'share.frame-title': 'Longhand: {q}, step by step',

  'present.start': 'Present',
  'present.full-screen': 'Full screen',
  'present.leave': 'Leave',

  'embed.unknown-command': '“{type}” is not a command. The commands are {commands}.',
  'embed.needs': 'This command needs a value for {name}.',
  'embed.bad-value': '“{value}” is not allowed for {name}, so nothing was changed.',
  'embed.unknown-name': 'There is no parameter named “{name}”, so nothing was changed.',
  'embed.nothing-loaded': 'There is no calculation to move through. Load one first.',

  'offline.new-version': 'A new version of Longhand is ready.',
  'offline.reload': 'Reload',
};
