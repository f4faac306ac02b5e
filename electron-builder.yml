# `npm run package` fills release/app (scripts/stage-app.js), and the installers are made from that.
appId: org.sonicline.app
productName: Sonicline
copyright: Copyright © 2026 The Sonicline authors
electronVersion: 45.8.2
artifactName: sonicline-${version}-${os}-${arch}.${ext}
directories:
  app: release/app
  output: release/installers
  buildResources: resources/icons
icon: resources/icons/icon.png
files:
  - '**/*'
  - '!**/node_modules/@loumalouomega/**'
# Nothing is packed into an archive: worker threads, child processes and Slurm jobs load the
# kernels, the workers and the command line as real files.
asar: false
npmRebuild: false
publish: null
extraResources:
  - { from: resources/installer, to: bin, filter: [sonicline, sonicline.cmd] }
  - { from: resources/installer/NOTICE.txt, to: NOTICE.txt }
  - { from: LICENSE, to: LICENSE }
electronFuses:
  # The command line is the application's binary running as Node.
  runAsNode: true
  enableNodeOptionsEnvironmentVariable: false
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true
fileAssociations:
  - ext: sonicline
    name: Sonicline case
    description: Sonicline case
    mimeType: application/x-sonicline
    role: Editor
linux:
  # The .deb installs the AppArmor profile that Chromium's sandbox needs on Ubuntu 24.04.
  target: [deb, AppImage]
  executableName: sonicline
  category: Science
  maintainer: The Sonicline authors
  synopsis: Airfoil and channel flows with error bars
deb:
  # They put the command line on the path, where the stock scripts put the window.
  afterInstall: release/after-install.sh
  afterRemove: release/after-remove.sh
mac:
  target:
    - { target: dmg, arch: [arm64, x64] }
  category: public.app-category.education
  # Offered under "Open With", without taking these types from other programs.
  fileAssociations:
    - { ext: [yaml, yml], name: Case, role: Editor, rank: Alternate }
    - { ext: [dat, msh, su2], name: Airfoil or mesh, role: Viewer, rank: Alternate }
win:
  target: nsis
nsis:
  oneClick: false
  # Windows registers file types only for an installation for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true
  license: resources/installer/NOTICE.txt
