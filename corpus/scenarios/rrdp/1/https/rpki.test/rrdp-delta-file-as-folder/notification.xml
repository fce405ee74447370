<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="4fee222f-5bc2-4a67-ac00-7fd488820735" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-file-as-folder/4fee222f-5bc2-4a67-ac00-7fd488820735/1/snapshot.xml" hash="f0e9bb0d77fa5334d0543d224f143be9df2267341df2ea6fff4f90fe5aaf234d"/>
</notification>
