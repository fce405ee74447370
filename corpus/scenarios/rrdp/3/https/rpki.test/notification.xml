<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="02d12ec8-e3eb-420b-a43d-1d7115d085e4" serial="3">
<snapshot uri="https://rpki.test/02d12ec8-e3eb-420b-a43d-1d7115d085e4/3/snapshot.xml" hash="f2333d90bd7f1d1a992a96cc4e9541fa216575eca96a88b7861a1ca0acd5591d"/>
<delta serial="3" uri="https://rpki.test/02d12ec8-e3eb-420b-a43d-1d7115d085e4/3/delta.xml" hash="bb58ae253b0b8e9849b540f56a1871114013f9ec8ae3f3f0e7ac94f8bb7049ed"/>
</notification>
